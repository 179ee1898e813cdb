<?xml version="1.0" encoding="UTF-8"?>
<!-- The parent of the test projects. Each folder beside it, except "fixtures", tests one behaviour. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.afscn.it</groupId>
  <artifactId>parent</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <fixtures>@project.basedir@/src/it/fixtures</fixtures>
    <declarations>${fixtures}/passing</declarations>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.afscn</groupId>
        <artifactId>afscn-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <declarations>${declarations}</declarations>
          <dataFolders>
            <dataFolder>${fixtures}</dataFolder>
          </dataFolders>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>run</goal>
              <goal>check</goal>
              <goal>report</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
