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

  <artifactId>example-contacts</artifactId>
  <name>Vertebra example contacts</name>
  <description>An address book that works offline.</description>

  <properties>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.vertebra</groupId>
      <artifactId>example-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>shoelace-style__shoelace</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.vertebra</groupId>
      <artifactId>example-server</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.vertebra</groupId>
      <artifactId>vertebra-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.vertebra</groupId>
        <artifactId>vertebra-maven-plugin</artifactId>
        <configuration>
          <mainClass>contacts.ContactsApp</mainClass>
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
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
