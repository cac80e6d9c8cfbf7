<?xml version="1.0" encoding="UTF-8"?>
<module rename-to="todos">
  <inherits name="com.google.gwt.core.Core"/>
  <inherits name="vertebra.Vertebra"/>
  <source path=""/>
  <entry-point class="todos.gwt.Start"/>
  <add-linker name="sso"/>
</module>
