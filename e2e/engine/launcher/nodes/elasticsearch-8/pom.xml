<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars of the Elasticsearch node that the tests start. Nothing is built or published from here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>kql-query-bar</groupId>
  <artifactId>elasticsearch-node</artifactId>
  <version>0</version>

  <properties>
    <engine.version>8.19.21</engine.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.elasticsearch</groupId>
      <artifactId>elasticsearch</artifactId>
      <version>${engine.version}</version>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch.plugin</groupId>
      <artifactId>transport-netty4</artifactId>
      <version>${engine.version}</version>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch.plugin</groupId>
      <artifactId>x-pack-core</artifactId>
      <version>${engine.version}</version>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch.plugin</groupId>
      <artifactId>x-pack-esql</artifactId>
      <version>${engine.version}</version>
      <exclusions>
        <!-- Not on Maven Central, and needed only for geo grids. -->
        <exclusion>
          <groupId>org.elasticsearch</groupId>
          <artifactId>elasticsearch-h3</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch.plugin</groupId>
      <artifactId>x-pack-esql-core</artifactId>
      <version>${engine.version}</version>
      <exclusions>
        <!-- Not on Maven Central, and needed only for geo grids. -->
        <exclusion>
          <groupId>org.elasticsearch</groupId>
          <artifactId>elasticsearch-h3</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.httpcomponents</groupId>
      <artifactId>httpclient</artifactId>
      <version>4.5.14</version>
    </dependency>
    <dependency>
      <groupId>org.apache.httpcomponents</groupId>
      <artifactId>httpasyncclient</artifactId>
      <version>4.1.5</version>
    </dependency>
    <dependency>
      <groupId>com.unboundid</groupId>
      <artifactId>unboundid-ldapsdk</artifactId>
      <version>6.0.3</version>
    </dependency>
  </dependencies>
</project>
