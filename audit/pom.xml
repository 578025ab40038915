<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lockcheck</groupId>
    <artifactId>lockcheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>audit</artifactId>
  <description>The command line, the JUnit 5 API and the reports.</description>

  <properties>
    <distribution.formats>dir,tar.gz</distribution.formats>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>model-checks</artifactId>
    </dependency>
    <!-- Only the command line needs these, so a user of the JUnit API does not get them. -->
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>stress-tests</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>locks</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.lockcheck</groupId>
      <artifactId>pitfalls</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The gate's HTML report shows the source line of each step. -->
      <resource>
        <directory>../locks/src/main/java</directory>
        <targetPath>META-INF/lockcheck-sources</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors>
            <descriptor>src/main/assembly/distribution.xml</descriptor>
          </descriptors>
          <finalName>lockcheck-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <formats>${distribution.formats}</formats>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
