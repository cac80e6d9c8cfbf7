<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor xmlns="https://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0"
                      name="vertebra-spring-archetype">
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>shared/src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>shared/src/test/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>client/src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>server/src/main/java</directory>
    </fileSet>
    <fileSet>
      <directory>client/src/main/public</directory>
    </fileSet>
    <fileSet>
      <directory>server/src/main/resources</directory>
    </fileSet>
    <fileSet filtered="true" encoding="UTF-8">
      <directory></directory>
      <includes>
        <include>*/pom.xml</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory></directory>
      <includes>
        <include>.gitignore</include>
        <include>.mvn/jvm.config</include>
        <include>README.md</include>
      </includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
