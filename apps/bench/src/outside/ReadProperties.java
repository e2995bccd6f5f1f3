import java.io.FileInputStream;
import java.io.InputStream;
import java.util.PropertyResourceBundle;
import java.util.stream.Collectors;

/** Prints what Java reads in each file, as a line of JSON. A bundle tries UTF-8, then Latin-1. */
public class ReadProperties {
  public static void main(String[] paths) throws Exception {
    for (String path : paths) {
      try (InputStream file = new FileInputStream(path)) {
        PropertyResourceBundle bundle = new PropertyResourceBundle(file);
        System.out.println(
            bundle.keySet().stream()
                .map(key -> quote(key) + ":" + quote(bundle.getString(key)))
                .collect(Collectors.joining(",", "{", "}")));
      } catch (IllegalArgumentException error) {
        System.out.println(quote(error.toString()));
      }
    }
  }

  static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char unit : text.toCharArray())
      json.append("\\u").append(Integer.toHexString(0x10000 + unit), 1, 5);
    return json.append('"').toString();
  }
}
