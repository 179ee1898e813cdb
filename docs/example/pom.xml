<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>trouble-first</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <afscn.version>1.0.0</afscn.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.afscn</groupId>
      <artifactId>afscn-core</artifactId>
      <version>${afscn.version}</version>
    </dependency>
  </dependencies>

  <build>
    <!-- Maven 4 wants these pinned, and the compiler plugin that Maven 3.8 would choose cannot compile for Java 17. -->
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.afscn</groupId>
        <artifactId>afscn-maven-plugin</artifactId>
        <version>${afscn.version}</version>
        <dependencies>
          <!-- The best-known values to gate against, and the paper's studies. -->
          <dependency>
            <groupId>org.afscn</groupId>
            <artifactId>reproduction</artifactId>
            <version>${afscn.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals>
              <goal>clear</goal>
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
