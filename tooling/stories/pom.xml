<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.vertebra</groupId>
    <artifactId>vertebra-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>vertebra-stories</artifactId>
  <packaging>pom</packaging>
  <name>Vertebra in Firefox and WebKit</name>
  <description>Builds two fixtures as sites, for bin/test-firefox and bin/test-webkit.</description>

  <properties>
    <fixtures>${project.basedir}/../../integration-tests/src/main</fixtures>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.vertebra</groupId>
      <artifactId>vertebra</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${fixtures}/java</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>io.vertebra</groupId>
        <artifactId>vertebra-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>outbox</id>
            <goals>
              <goal>site</goal>
            </goals>
            <configuration>
              <mainClass>vertebra.fixture.outbox.Main</mainClass>
              <shell>${fixtures}/public/outbox</shell>
              <outputDirectory>${project.build.directory}/outbox</outputDirectory>
              <offline>true</offline>
            </configuration>
          </execution>
          <execution>
            <id>forms</id>
            <goals>
              <goal>site</goal>
            </goals>
            <configuration>
              <mainClass>vertebra.fixture.forms.Main</mainClass>
              <shell>${fixtures}/public/forms</shell>
              <outputDirectory>${project.build.directory}/forms</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
