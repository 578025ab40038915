<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lockcheck</groupId>
    <artifactId>lockcheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>model-checks</artifactId>
  <description>Lock scenarios, run exhaustively on the explorer and on Java PathFinder.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>contract</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>explorer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>locks</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>pitfalls</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <configuration>
            <java>
              <!-- The resources hold the JPF listener, which is compiled at check time. -->
              <includes>
                <include>src/*/java/**/*.java</include>
                <include>src/main/resources/**/*.java</include>
              </includes>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
