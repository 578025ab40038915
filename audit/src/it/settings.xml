<?xml version="1.0" encoding="UTF-8"?>
<!-- The sample project takes its plugins and JUnit from what this build has already downloaded. -->
<settings>
  <mirrors>
    <mirror>
      <id>outer-build</id>
      <mirrorOf>central</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
</settings>
