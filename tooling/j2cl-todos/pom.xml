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

  <artifactId>vertebra-j2cl-todos</artifactId>
  <name>Vertebra todos under j2cl-maven-plugin</name>
  <description>Builds the todo app with the standard J2CL plugin alone, and runs the app's own tests on it.</description>

  <properties>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.vertebra</groupId>
      <artifactId>vertebra</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vertebra</groupId>
      <artifactId>vertebra-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../app-todos/src/main/java</sourceDirectory>
    <testSourceDirectory>../../app-todos/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.kie.j2cl.tools</groupId>
        <artifactId>j2cl-maven-plugin</artifactId>
        <version>${j2cl-plugin.version}</version>
        <configuration>
          <webappDirectory>${project.build.directory}/site</webappDirectory>
          <initialScriptFilename>app.js</initialScriptFilename>
          <languageOut>ECMASCRIPT_2020</languageOut>
          <defines>
            <jre.checks.checkLevel>MINIMAL</jre.checks.checkLevel>
            <jre.classMetadata>STRIPPED</jre.classMetadata>
          </defines>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>shell</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/site</outputDirectory>
              <resources>
                <resource>
                  <directory>../../public</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The size budget and the service worker come with Vertebra's own plugin. -->
          <excludes>
            <exclude>**/SizeIT.java</exclude>
            <exclude>**/TodoOfflineIT.java</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
