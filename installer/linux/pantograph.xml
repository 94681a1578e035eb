<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pantograph+json">
    <comment>Pantograph drawing</comment>
    <sub-class-of type="application/json"/>
    <icon name="pantograph"/>
    <glob pattern="*.panto.json"/>
    <glob pattern="*.panto"/>
  </mime-type>
  <mime-type type="application/vnd.jgraph.mxfile">
    <comment>draw.io diagram</comment>
    <glob pattern="*.drawio"/>
  </mime-type>
  <mime-type type="application/vnd.excalidraw+json">
    <comment>Excalidraw drawing</comment>
    <glob pattern="*.excalidraw"/>
  </mime-type>
</mime-info>
