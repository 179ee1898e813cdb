<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.afscn</groupId>
    <artifactId>afscn</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>reproduction</artifactId>

  <name>AFSCN reproduction</name>
  <description>The paper as data: studies, published values, deviations, claims and the best-known baseline.</description>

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
      <resource>
        <!-- The site's method page is made from these. -->
        <directory>../docs</directory>
        <includes>
          <include>readings.md</include>
          <include>bands.md</include>
        </includes>
        <targetPath>afscn/method</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.afscn</groupId>
        <artifactId>afscn-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <dataFolders>
            <dataFolder>data</dataFolder>
            <dataFolder>../../shared/afit</dataFolder>
            <dataFolder>../../shared/satnet</dataFolder>
          </dataFolders>
        </configuration>
        <executions>
          <execution>
            <id>reproduce</id>
            <!-- Without the phase, Maven would look it up in the plugin, which earlier phases have not built. -->
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
              <goal>check</goal>
              <goal>report</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <!-- "mvn verify site" puts the results into the Maven site, in place of the page that says how to get them. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>earlier-results</id>
            <phase>pre-site</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.reporting.outputDirectory}/results</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-site-plugin</artifactId>
        <configuration>
          <generateReports>false</generateReports>
          <relativizeSiteLinks>false</relativizeSiteLinks>
        </configuration>
        <executions>
          <execution>
            <id>default-site</id>
            <phase>site</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>results</id>
            <phase>site</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.reporting.outputDirectory}/results</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource>
                  <directory>${project.build.directory}/afscn/site</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Builds each project in src/it with the jars of this build. Choose some with -Dinvoker.test=pass,fail. -->
      <id>all-tests</id>
      <properties>
        <invoker.streamLogsOnFailures>true</invoker.streamLogsOnFailures>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <!-- Our jars go here, and not into the user's repository. The name tests paths with spaces. -->
              <localRepositoryPath>${project.build.directory}/it repository (local)</localRepositoryPath>
              <extraArtifacts>
                <extraArtifact>org.afscn:afscn-maven-plugin:${project.version}</extraArtifact>
              </extraArtifacts>
              <settingsFile>src/it/settings.xml</settingsFile>
              <!-- For mirrors and proxies. The tests overlook the warning that this causes, of an unknown profile. -->
              <mergeUserSettings>true</mergeUserSettings>
              <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
              <!-- Folders, because some of the tests have no POM. -->
              <pomIncludes>
                <pomInclude>*</pomInclude>
              </pomIncludes>
              <pomExcludes>
                <pomExclude>fixtures</pomExclude>
                <pomExclude>*.xml</pomExclude>
              </pomExcludes>
              <goals>
                <goal>verify</goal>
              </goals>
              <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
              <properties>
                <!-- No test finds the real days, and none has an address to fetch them from. -->
                <afscn.cache>no-cache</afscn.cache>
                <afscn.archiveUrl>none</afscn.archiveUrl>
                <afscn.mirrorUrl>none</afscn.mirrorUrl>
                <!-- Lets an offline build read the user's repository; see settings.xml. -->
                <aether.offline.protocols>file</aether.offline.protocols>
              </properties>
              <postBuildHookScript>verify</postBuildHookScript>
              <scriptVariables>
                <checkout>${project.basedir}/..</checkout>
                <pluginVersion>${project.version}</pluginVersion>
              </scriptVariables>
            </configuration>
            <executions>
              <execution>
                <id>integration-tests</id>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Runs afscn:accept with the plugin of this checkout, which need not be installed. -->
      <id>accept</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.afscn</groupId>
            <artifactId>afscn-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>reproduce</id>
                <phase>none</phase>
              </execution>
              <execution>
                <id>accept</id>
                <phase>verify</phase>
                <goals>
                  <goal>run</goal>
                  <goal>accept</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
