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
  <artifactId>ghostband-regions</artifactId>
  <description>Space: particles, the grid, ghosts, neighbour lists and the broad phase.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ghostband</groupId>
      <artifactId>ghostband-transport</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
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
