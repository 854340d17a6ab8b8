<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.io.formats">
    <format id="geojson" name="%geojson" extensions="geojson, json"
        importer="org.karez.gis.GeoJsonReader" exporter="org.karez.gis.GeoJsonWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding" for="import"/>
    </format>
    <format id="shp" name="%shp" extensions="shp"
        importer="org.karez.gis.ShapefileReader" exporter="org.karez.gis.ShapefileWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding" for="import"/>
    </format>
    <format id="dxf" name="%dxf" extensions="dxf"
        importer="org.karez.gis.DxfReader" exporter="org.karez.gis.DxfWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding" for="import"/>
      <parameter id="layers" label="%layers" for="import"/>
    </format>
    <format id="csv" name="%csv" extensions="csv, tsv"
        importer="org.karez.gis.NetworkCsvReader" exporter="org.karez.gis.NetworkCsvWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding"/>
    </format>
  </extension>
</plugin>
