"""Writes the samples in this folder with GDAL, and GDAL's own reprojections of them. Run it from here."""
import glob
import os
import sqlite3

import numpy
from osgeo import gdal, osr

gdal.UseExceptions()
# The window of the references, in EPSG:3035, where this UTM grid is turned by four degrees.
WINDOW = dict(dstSRS="EPSG:3035", outputBounds=(4678200, 3173500, 4679800, 3174700), width=160, height=120)
PLACE = (511000, 10, 0, 5713000, 0, -10)


def system(code):
    found = osr.SpatialReference()
    found.ImportFromEPSG(code)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def image(bands, place=PLACE, kind=gdal.GDT_Byte):
    made = gdal.GetDriverByName("MEM").Create("", 128, 96, len(bands), kind)
    made.SetGeoTransform(place)
    made.SetSpatialRef(system(32633))
    for number, band in enumerate(bands):
        made.GetRasterBand(number + 1).WriteArray(band)
    return made


def reference(name, source=None):
    source = source or gdal.Open(name)
    if source.RasterCount == 1:
        source = gdal.Translate("", source, format="MEM", **(
            dict(rgbExpand="rgba") if source.GetRasterBand(1).GetColorTable() else dict(bandList=[1, 1, 1])))
    warped = gdal.Warp("", source, format="MEM", resampleAlg="bilinear", dstAlpha=True, errorThreshold=0, **WINDOW)
    gdal.Translate(f"warped/{name}.png", warped, format="PNG")
    os.remove(f"warped/{name}.png.aux.xml")


os.makedirs("warped", exist_ok=True)
for old in glob.glob("*.mbtiles"):
    os.remove(old)
# Red and green count the columns and the rows. Blue is a chessboard, whose edges show any shift.
rows, columns = numpy.mgrid[0:96, 0:128]
board = (rows // 16 + columns // 16) % 2
colours = [2 * columns, 2 * rows, 255 * board]
DEFLATE = ["COMPRESS=DEFLATE", "PREDICTOR=2"]

tiled = gdal.Translate("tiled.tif", image(colours), creationOptions=[
    "COMPRESS=LZW", "PREDICTOR=2", "TILED=YES", "BLOCKXSIZE=64", "BLOCKYSIZE=64"])
tiled.BuildOverviews("AVERAGE", [2])
del tiled
gdal.Translate("jpeg.tif", image(colours), creationOptions=["COMPRESS=JPEG", "PHOTOMETRIC=YCBCR", "JPEG_QUALITY=95"])
gdal.Translate("grey.tif", image([columns + 100 * board]), creationOptions=DEFLATE, metadataOptions=["AREA_OR_POINT=Point"])
gdal.Translate("turned.tif", image(colours, (511000, 9, 3, 5712800, 3, -9)), creationOptions=DEFLATE)
gdal.Translate("heights.tif", image([0 * rows + 300], kind=gdal.GDT_Int16), creationOptions=DEFLATE)
gdal.Translate("infrared.tif", image(colours + [columns]), creationOptions=DEFLATE + ["PHOTOMETRIC=RGB", "ALPHA=UNSPECIFIED"])
reference("infrared.tif", image(colours))
palette = gdal.ColorTable()
for index, colour in enumerate([(0, 0, 0), (200, 30, 30), (30, 30, 200)]):
    palette.SetColorEntry(index, colour)
indexed = image([numpy.where(columns < 32, 0, 1 + board)])
indexed.GetRasterBand(1).SetColorTable(palette)
indexed.GetRasterBand(1).SetNoDataValue(0)
gdal.Translate("palette.tif", indexed, creationOptions=["COMPRESS=DEFLATE"])
gdal.Translate("world.png", image(colours, (511000, 9, -2, 5713100, -3, -9)), creationOptions=["WORLDFILE=YES"])
gdal.Translate("aux-xml.jpg", image(colours), creationOptions=["WORLDFILE=YES", "QUALITY=95"])
for name in ["tiled.tif", "jpeg.tif", "grey.tif", "turned.tif", "palette.tif", "world.png", "aux-xml.jpg"]:
    reference(name)
os.remove("world.png.aux.xml")
os.replace("world.wld", "world.pgw")
with open("world.prj", "w") as prj:
    prj.write(system(32633).ExportToWkt(["FORMAT=WKT1_ESRI"]))

tiles = gdal.Translate("tiles.mbtiles", image(colours), format="MBTILES", creationOptions=["ZOOM_LEVEL_STRATEGY=LOWER"])
del tiles
with sqlite3.connect("tiles.mbtiles") as database:
    database.execute("INSERT INTO metadata VALUES ('attribution', '<a href=about:blank>&copy; Sample Survey</a>')")
# By default GDAL starts its grid at the stated bounds, which moves the tiles by a part of a pixel.
whole = gdal.OpenEx("tiles.mbtiles", open_options=["USE_BOUNDS=NO"])
reference("tiles.mbtiles", gdal.Translate("", whole, format="MEM", projWin=(1685000, 6724000, 1692000, 6719000)))

with open("points.txt", "w") as points:
    points.write("# from, x, y, to, x, y, by PROJ\n")
    for source, x, y, target in [(32633, 511000, 5713000, 3035), (32633, 511000, 5713000, 4326), (4326, 35.87, -1.09, 32736),
                                 (21036, 819000, 9879000, 32736), (2246, 1570000, 200000, 3857), (27700, 530000, 180000, 4326),
                                 (28992, 155000, 463000, 25831), (2056, 2600000, 1200000, 32632)]:
        moved = osr.CoordinateTransformation(system(source), system(target)).TransformPoint(x, y)
        points.write(f"{source} {x} {y} {target} {moved[0]:.9f} {moved[1]:.9f}\n")
