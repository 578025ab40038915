<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lockcheck</groupId>
    <artifactId>lockcheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pitfalls</artifactId>
  <description>Locks that are each wrong in one way.</description>

  <build>
    <resources>
      <!-- The lessons show the sources. -->
      <resource>
        <directory>src/main/java</directory>
        <excludes>
          <exclude>**/package-info.java</exclude>
          <exclude>**/Pitfall*.java</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
