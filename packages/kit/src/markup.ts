export {
  type Bindings,
  declaredPrefix,
  documentsWrapper,
  findForbiddenCharacter,
  isBlank,
  isNcName,
  isQName,
  isXmlName,
  localNameOf,
  NamespaceScope,
  nameClass,
  nameStartClass,
  prefixOf,
  preservesSpace,
  trimSpace,
  xmlNamespace,
  xmlnsNamespace
} from '@redata/core/internal'
