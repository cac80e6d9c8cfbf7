<?xml version="1.0" encoding="UTF-8"?>
<module>
  <inherits name="elemental2.dom.Dom"/>
  <inherits name="elemental2.indexeddb.IndexedDb"/>
  <inherits name="elemental2.webstorage.WebStorage"/>
  <source path=""/>
</module>
