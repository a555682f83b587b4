<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ghostband</groupId>
    <artifactId>ghostband</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>ghostband-physics</artifactId>
  <description>The stepper and its parts: force terms, integrators, modifiers, walls and measures.</description>

  <properties>
    <kernels>${project.build.directory}/generated-sources/kernels</kernels>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ghostband</groupId>
      <artifactId>ghostband-config</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ghostband</groupId>
      <artifactId>ghostband-regions</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ghostband</groupId>
      <artifactId>ghostband-templates</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>write-kernels</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.ghostband.templates.Generator</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}/src/main/templates</argument>
                <argument>${kernels}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${kernels}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <!-- Only newer compilers can silence the incubator warning alone, so only they treat warnings as errors here. -->
  <profiles>
    <profile>
      <id>incubator-warning-stays</id>
      <activation>
        <jdk>[17,25)</jdk>
      </activation>
      <properties>
        <lint.fatal>false</lint.fatal>
      </properties>
    </profile>
    <profile>
      <id>incubator-warning-silenced</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Xlint:-incubating</arg>
              </compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
