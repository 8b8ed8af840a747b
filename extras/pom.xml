<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.unreel</groupId>
    <artifactId>unreel</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>unreel-extras</artifactId>
  <packaging>pom</packaging>
  <description>Parts of the command that stay off its class path until they are asked for.</description>

  <modules>
    <module>flink</module>
    <module>dataflow</module>
    <module>parquet</module>
    <module>expansion</module>
  </modules>

  <properties>
    <!-- These are for the library; this is part of the command. -->
    <enforcer.skip>true</enforcer.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.unreel</groupId>
      <artifactId>unreel-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.unreel</groupId>
      <artifactId>unreel-schemas</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
