<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.io.formats">
    <format id="geojson" name="%geojson" extensions="geojson, json"
        importer="org.karez.gis.GeoJsonReader" exporter="org.karez.gis.GeoJsonWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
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
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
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
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding" for="import"/>
      <parameter id="layers" label="%layers" for="import"/>
      <parameter id="drawing-units" label="%drawing-units" for="import" choices="m, mm, cm, km, ft, in, yd, mi, none"/>
    </format>
    <format id="csv" name="%csv" extensions="csv, tsv"
        importer="org.karez.gis.NetworkCsvReader" exporter="org.karez.gis.NetworkCsvWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding"/>
    </format>
    <format id="gpkg" name="%gpkg" extensions="gpkg"
        importer="org.karez.gis.GeoPackageReader" exporter="org.karez.gis.GeoPackageWriter">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="time" label="%time" for="export"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="layers" label="%layers" for="import"/>
    </format>
    <format id="kml" name="%kml" extensions="kml, kmz"
        importer="org.karez.gis.KmlReader">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding" for="import"/>
      <parameter id="layers" label="%layers" for="import"/>
    </format>
    <format id="zip" name="%zip" extensions="zip"
        importer="org.karez.gis.ZippedShapefileReader">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="encoding" label="%encoding" for="import"/>
      <parameter id="layers" label="%layers" for="import"/>
    </format>
    <format id="xlsx" name="%xlsx" extensions="xlsx, xlsm"
        importer="org.karez.gis.WorkbookReader">
      <parameter id="from-crs" label="%from-crs"/>
      <parameter id="to-crs" label="%to-crs"/>
      <parameter id="snap" label="%snap" for="import"/>
      <parameter id="tees" label="%tees" for="import" choices="report, join"/>
      <parameter id="fields" label="%fields" for="import"/>
      <parameter id="flow-units" label="%flow-units" for="import"
          choices="LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD"/>
      <parameter id="layers" label="%layers" for="import"/>
    </format>
    <format id="valves" name="%valves" extensions="valves" content="data"
        importer="org.karez.gis.ValveTable" exporter="org.karez.gis.ValveTable">
      <parameter id="encoding" label="%encoding" for="import"/>
    </format>
  </extension>
</plugin>
