<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.routebook</groupId>
    <artifactId>routebook-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>routebook-acceptance</artifactId>
  <description>Black-box tests of the packaged service.</description>

  <dependencies>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-domain</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.routebook</groupId>
      <artifactId>routebook-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.rest-assured</groupId>
      <artifactId>rest-assured</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.maps.api.grpc</groupId>
      <artifactId>proto-google-maps-routeoptimization-v1</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java-util</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
