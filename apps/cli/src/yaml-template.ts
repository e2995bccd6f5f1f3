// A module of its own, so that the command can load it apart from plain YAML.
export {yamlTemplateFormat} from '@redata/yaml'
