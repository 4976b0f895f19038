<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.routebook</groupId>
    <artifactId>routebook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>routebook-bootstrap</artifactId>
  <description>Wires and configures the service.</description>

  <dependencies>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-persistence</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-rest</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-metrics</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-web</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-embedded-postgres</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-health</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-logging-json</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-scheduler</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <version>${quarkus.version}</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
