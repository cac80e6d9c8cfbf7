<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>${groupId}</groupId>
    <artifactId>${artifactId}</artifactId>
    <version>${version}</version>
  </parent>

  <artifactId>${artifactId}-client</artifactId>

  <properties>
    <!-- The running server, for vertebra:dev. -->
    <server.url>http://127.0.0.1:8080</server.url>
    <vertebra.port>8081</vertebra.port>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${groupId}</groupId>
      <artifactId>${artifactId}-shared</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.vertebra</groupId>
        <artifactId>vertebra-maven-plugin</artifactId>
        <configuration>
          <mainClass>${package}.client.App</mainClass>
        </configuration>
        <executions>
          <execution>
            <!-- Into this module's jar, where the server finds it. -->
            <id>site</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>site</goal>
            </goals>
            <configuration>
              <offline>true</offline>
              <outputDirectory>${project.build.outputDirectory}/site</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- For vertebra:dev, which forwards the API and leaves signing in to the server. -->
            <id>default-cli</id>
            <configuration>
              <proxy>${server.url}</proxy>
              <defines>
                <app.server>${server.url}</app.server>
              </defines>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
