<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>${groupId}</groupId>
  <artifactId>${artifactId}</artifactId>
  <version>${version}</version>
  <packaging>pom</packaging>

  <modules>
    <module>shared</module>
    <module>client</module>
    <module>server</module>
  </modules>

  <properties>
    <vertebra.version>@project.version@</vertebra.version>
    <spring-boot.version>@spring-boot.version@</spring-boot.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.vertebra</groupId>
          <artifactId>vertebra-maven-plugin</artifactId>
          <version>${vertebra.version}</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>@compiler-plugin.version@</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>@surefire.version@</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
