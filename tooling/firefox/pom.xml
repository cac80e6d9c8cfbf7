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

  <artifactId>vertebra-firefox</artifactId>
  <packaging>pom</packaging>
  <name>Vertebra in Firefox</name>
  <description>Builds the outbox fixture as a site, for bin/test-firefox.</description>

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
        <configuration>
          <mainClass>vertebra.fixture.outbox.Main</mainClass>
          <shell>${fixtures}/public/outbox</shell>
          <offline>true</offline>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>site</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
