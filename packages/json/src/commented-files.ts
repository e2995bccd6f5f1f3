/** The JSON files whose own tools allow comments in them. */
const commentedFiles = [
  /(?:^|\/)(?:[jt]sconfig|appsettings)[^/]*\.json$/i,
  /(?:^|\/)\.(?:vscode|devcontainer)\/.*\.json$/i,
  /(?:^|\/)\.(?:babel|eslint|hint|jshint|swc)rc(?:\.json)?$/i,
  /(?:^|\/)\.?(?:api-extractor|deno|devcontainer|language-configuration|launchsettings|rush|tslint|turbo|typedoc)\.json$/i
]

export function allowsComments(path: string | undefined): boolean {
  return path !== undefined && commentedFiles.some((each) => each.test(path))
}
