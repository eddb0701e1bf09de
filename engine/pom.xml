<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ztutor</groupId>
    <artifactId>ztutor</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ztutor-engine</artifactId>
  <description>Exact algebra, the solvers and the step record.</description>

  <properties>
    <!-- Two JVMs share the tests, since jqwik cannot run its properties in threads. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <version>2.5.8</version>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <version>2.3.2</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing, which takes far longer than the tests: mvn -Dquick -Pmutation -pl engine test -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutated>org.ztutor.engine.internal.course.*,org.ztutor.engine.internal.checking.*,org.ztutor.engine.internal.contract.AnswerChecks,org.ztutor.engine.internal.derivation.verification.*</mutated>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutated}</targetClasses>
              <targetTests>org.ztutor.engine.*</targetTests>
              <excludedTestClasses>*.RoomsTest</excludedTestClasses>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
