<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.ztutor</groupId>
  <artifactId>ztutor</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>ztutor</name>
  <description>A step-by-step tutor and exercise generator for Digital Control.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>engine</module>
    <module>problem-bank</module>
    <module>generator</module>
    <module>templates</module>
    <module>output</module>
    <module>app</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- No test runs long enough to repay the optimising compiler, and the libraries' own assertions are slow. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=200m -XX:+UseParallelGC -XX:InitialRAMPercentage=5 -ea:org.ztutor...</argLine>
    <enableAssertions>false</enableAssertions>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <!-- The names of local variables would add a tenth to the classes. -->
            <debuglevel>lines,source</debuglevel>
            <compilerArgs>
              <!-- Otherwise each + on strings generates classes when it first runs, which slows a cold start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <systemPropertyVariables>
              <jqwik.database>${project.build.directory}/jqwik-database-${surefire.forkNumber}</jqwik.database>
              <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
              <archunit.resolveMissingDependenciesFromClassPath>false</archunit.resolveMissingDependenciesFromClassPath>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>2.46.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- On unless -Dquick is given, as the launcher does: a user's first run need not wait for linters and Javadoc. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <modules>
        <module>config</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- Each check takes time at every call in the sources, and most of Error Prone's are about
                         libraries that are not used here, or about taste. These find bugs in plain Java. -->
                    <arg>-Xplugin:ErrorProne -XepDisableAllChecks -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.ztutor
                      -Xep:ArrayEquals -Xep:ArrayHashCode -Xep:ArrayRecordComponent -Xep:ArrayToString
                      -Xep:BadShiftAmount -Xep:BigDecimalEquals -Xep:BigDecimalLiteralDouble -Xep:BoxedPrimitiveEquality
                      -Xep:CatchAndPrintStackTrace -Xep:ClassCanBeStatic -Xep:ClassInitializationDeadlock
                      -Xep:CollectionIncompatibleType -Xep:ComparableType -Xep:CompareToZero -Xep:ComparisonOutOfRange
                      -Xep:ConditionalExpressionNumericPromotion -Xep:ConstantOverflow -Xep:DeadException
                      -Xep:DefaultCharset -Xep:DoubleCheckedLocking -Xep:DuplicateBranches -Xep:DuplicateMapKeys
                      -Xep:EmptyCatch -Xep:EqualsHashCode -Xep:EqualsIncompatibleType -Xep:EqualsNaN -Xep:Finally
                      -Xep:FloatCast -Xep:FloatingPointLiteralPrecision -Xep:FormatString -Xep:FutureReturnValueIgnored
                      -Xep:IdentityBinaryExpression -Xep:IdentityHashMapUsage -Xep:ImmutableEnumChecker
                      -Xep:InfiniteRecursion -Xep:IntLongMath -Xep:InvalidParam -Xep:InvalidPatternSyntax
                      -Xep:LockNotBeforeTry -Xep:LogicalAssignment -Xep:LoopConditionChecker -Xep:MathAbsoluteNegative
                      -Xep:MissingCasesInEnumSwitch -Xep:MissingOverride -Xep:MisusedWeekYear -Xep:ModifiedButNotUsed
                      -Xep:ModifyCollectionInEnhancedForLoop -Xep:NarrowCalculation -Xep:NarrowingCompoundAssignment
                      -Xep:NonAtomicVolatileUpdate -Xep:NullTernary -Xep:ObjectToString -Xep:OptionalEquality
                      -Xep:OptionalNotPresent -Xep:OrphanedFormatString -Xep:ReferenceEquality -Xep:ReturnValueIgnored
                      -Xep:SelfAssignment -Xep:SelfComparison -Xep:SelfEquals -Xep:ShortCircuitBoolean
                      -Xep:StreamResourceLeak -Xep:StreamToString -Xep:StringCaseLocaleUsage
                      -Xep:SynchronizeOnNonFinalField -Xep:UnusedMethod -Xep:UnusedNestedClass -Xep:UnusedTypeParameter
                      -Xep:UnusedVariable -Xep:WaitNotInLoop -Xep:XorPower</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.12.10</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <sourceFileExcludes>
                <exclude>**/internal/**</exclude>
              </sourceFileExcludes>
              <doclint>none</doclint>
              <quiet>true</quiet>
              <use>false</use>
              <detectOfflineLinks>false</detectOfflineLinks>
              <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
