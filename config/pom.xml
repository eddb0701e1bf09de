<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ztutor</groupId>
    <artifactId>ztutor</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ztutor-style</artifactId>
  <packaging>pom</packaging>
  <description>Checks the format and style of all modules, on the core that is idle while the engine compiles.</description>

  <properties>
    <checked.root>${project.basedir}/..</checked.root>
    <checked.files>*/src/*/java/**/*.java</checked.files>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <baseDir>${checked.root}</baseDir>
          <java>
            <includes>
              <include>${checked.files}</include>
            </includes>
            <palantirJavaFormat>
              <version>2.71.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>${project.basedir}/checkstyle.xml</configLocation>
          <sourceDirectories>${checked.root}</sourceDirectories>
          <includes>${checked.files}</includes>
          <consoleOutput>true</consoleOutput>
        </configuration>
        <dependencies>
          <!-- It reads Java 17. The parser of later versions takes five times as long over these sources. -->
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>8.45.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
