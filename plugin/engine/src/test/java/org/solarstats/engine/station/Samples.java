package org.solarstats.engine.station;

import java.util.List;

/** A few rows in each network's format. Stations and values are synthetic. */
final class Samples {
  static final String TMY3 =
      """
      999001,"SYNTHETIC FIELD, NORTH",NC,-5.0,36.000,-80.000,250
      Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),ETRN (W/m^2),GHI (W/m^2),GHI source,GHI uncert (%),\
      DNI (W/m^2),DNI source,DNI uncert (%),DHI (W/m^2),DHI source,DHI uncert (%),Dry-bulb (C)
      01/31/1988,24:00,0,0,0,1,0,0,1,0,0,1,0,1.5
      02/28/1996,13:00,900,1390,600,1,8,-9900,?,0,110,1,8,9.0
      02/28/1996,24:00,0,0,0,1,0,0,1,0,0,1,0,-9900
      12/31/1980,24:00,0,0,0,1,0,0,1,0,0,1,0,2.0
      """;

  static final String EPW =
      """
      LOCATION,Synthetic Town,-,IND,made up,999002,28.5,77.25,5.5,200.0
      DESIGN CONDITIONS,0
      TYPICAL/EXTREME PERIODS,0
      GROUND TEMPERATURES,0
      HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
      COMMENTS 1,"Synthetic"
      COMMENTS 2,
      DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31
      2005,1,1,1,60,?9?9,9.0,6.0,81,98400,0,0,289,0,0,0,0,0,0,0,156,0.0,0,0,100.0,77777
      2005,1,1,13,60,?9?9,99.9,6.0,40,98400,850,1410,289,560,9999,120,0,0,0,0,156,0.0,0,0,100.0,77777
      1999,12,31,24,60,?9?9,13.0,12.0,94,98500,0,0,350,0,0,0,0,0,0,0,70,0.0,9,9,170.0,77777
      """;

  static final String BSRN =
      """
      *C0001
       99  2 2024  1
               2         3         4        -1
      *U0004
       -1 -1 -1
       11  2
      XXX
      XXX
      XXX
        59.335 101.008  100 XXXXX
       -1 -1 -1
      *C0100
       29 1020    800   0.7  799  801    700   1.5  698  702
                  150   0.5  149  151    361   2.1  355  368     23.6  35.0  990
       29 1021   -999 -99.9 -999 -999    705   0.8  703  707
                  151   0.4  150  152    362   1.4  355  368    -99.9 -99.9 -999
      *C0300
       29 1020    160   0.1  159  161    450   0.2  449  451    551   0.5  550  552
      """;

  private static final String SURFRAD_REST =
      " 1.0 0".repeat(11) + " -7.5 0" + " 1.0 0".repeat(4) + "\n";

  static final String SURFRAD =
      " Synthetic Mesa\n   38.00  106.00 2300 m version 1\n"
          + (" 2016  60  2 29 23 57 23.950  80.0   150.0 0  30.0 0   400.0 0  60.0 0"
              + SURFRAD_REST)
          + (" 2016  60  2 29 23 58 23.967  80.2  2500.0 1  30.0 0   398.0 2  59.0 0"
              + SURFRAD_REST)
          + (" 2016  60  2 29 23 59 23.983  80.4 -9999.9 1  30.0 0   396.0 0  -1.0 0"
              + SURFRAD_REST);

  static final String NSRDB =
      """
      Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,GHI Units
      NSRDB,999003,-,-,-,40.5,-108.5,0,2100,-7,w/m2
      Year,Month,Day,Hour,Minute,Clearsky GHI,DHI,GHI,DNI,Temperature,
      2017,6,1,19,0,1050,100,999,940,21.5,
      2017,6,1,19,30,1045,105,980,930,22,
      """;

  static final String PVGIS_YEAR =
      """
      Latitude (decimal degrees): 45.000
      Longitude (decimal degrees): -8.000
      Elevation (m): 250.0
      Irradiance Time Offset (h): 0.25
      month,year
      1,2018
      2,2007
      time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h)
      20180131:1200,5.5,70.0,400.0,700.0,80.0,280.0
      20070201:1200,6.5,71.0,300.0,-0.0,300.0,290.0

      G(h): what the column holds, in W/m2
      PVGIS (c) a synthetic sample, 2001-2025
      """;

  static final String PVGIS_SERIES =
      """
      Latitude (decimal degrees):\t45.000
      Longitude (decimal degrees):\t8.000
      Elevation (m):\t250
      Radiation database:\tPVGIS-SARAH3


      Slope: 0 deg.\s
      Azimuth: 0 deg.\s
      time,Gb(i),Gd(i),Gr(i),H_sun,T2m,WS10m,Int
      20160601:1010,600.0,150.0,0.0,62.0,20.5,1.2,0.0
      20160601:1110,620.0,160.0,0.0,66.0,21.5,1.3,0.0

      Gb(i): what the column holds, in W/m2
      """;

  static final String POWER_DAILY =
      """
      -BEGIN HEADER-
      NASA/POWER synthetic daily data
      Dates (month/day/year): 02/28/2020 through 02/29/2020 in LST
      Location: latitude  -12.5   longitude -38.4
      elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 55.5 meters
      parameter(s):
      CLRSKY_SFC_SW_DWN     Clear sky (MJ/m^2/day)
      ALLSKY_SFC_SW_DWN     All sky (MJ/m^2/day)
      T2M_MAX               Maximum (C)
      -END HEADER-
      YEAR,DOY,CLRSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DWN,T2M_MAX
      2020,59,27.0,21.6,31.5
      2020,60,27.0,-999.0,30.5
      """;

  static final String POWER_HOURLY =
      """
      -BEGIN HEADER-
      NASA/POWER synthetic hourly data
      Dates (month/day/year): 06/01/2020 through 06/01/2020 in UTC
      Location: Latitude  33   Longitude 73
      Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 450 meters
      ALLSKY_SFC_SW_DWN     All sky (MJ/hr)
      -END HEADER-
      YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN
      2020,6,1,6,2.7
      2020,6,1,7,3.6
      """;

  static final String INMET =
      """
      REGIAO:;NE
      UF:;BA
      ESTACAO:;SÃO SINTÉTICO
      CODIGO (WMO):;A999
      LATITUDE:;-13,25
      LONGITUDE:;-38,5
      ALTITUDE:;47,5
      DATA DE FUNDACAO:;13/05/00
      Data;Hora UTC;RADIACAO GLOBAL (Kj/m²);TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);\
      TEMPERATURA DO PONTO DE ORVALHO (°C);TEMPERATURA MÁXIMA NA HORA ANT. (AUT) (°C);\
      TEMPERATURA MÍNIMA NA HORA ANT. (AUT) (°C);
      2024/01/01;0000 UTC;;26,8;22,8;26,9;26,6;
      2024/01/01;1500 UTC;1800;30;22,6;30,5;29,1;
      2024/01/01;1600 UTC;-9999;,5;22,6;-9999;-9999;
      """;

  static final String KNMI_DAILY =
      """
      SOURCE: a synthetic sample in the layout of KNMI

      Q         = Globale straling (in J/cm2)

      # STN,YYYYMMDD,   TG,   TN,   TX,   SQ,    Q

        999,19960228,  -23,  -99,    5,   -1,  864
        999,19960229,    9,   -8,   23,   23,    \s
      """;

  static final String KNMI_HOURLY =
      """
      # SOURCE: a synthetic sample in the layout of KNMI
      #\s
      # STN         LON(east)   LAT(north)  ALT(m)      NAME
      # 998         5.500       51.500      22.00       Oost Synthetisch  \s
      # 999         4.250       52.750      -3.30       West
      # STN,YYYYMMDD,   HH,    T,   SQ,    Q
      #
        998,20210630,   12,  215,   10,  270
        998,20210630,   24,  120,    0,    0
        999,20210630,   12,  195,   -1,   90
      """;

  static final String DWD =
      """
      STATIONS_ID;MESS_DATUM;QN_592;ATMO_STRAHL;FD_STRAHL;FG_STRAHL;SD_STRAHL;eor
             9999;20200228;    1;  2500.00;     -999;   864.00;    2.7;eor
             9999;20200229;    1;     -999;   432.00;  1296.00;   -999;eor
      """;

  static final String TOA5 =
      """
      "TOA5","Synthetic roof","CR1000","1","CR1000.Std.32","CPU:roof.CR1","2","Hourly"
      "TIMESTAMP","RECORD","SlrkW_Max","SlrkW_Avg","SlrMJ_Tot","POA_Avg","AirTC_Avg","AirTC_Max"
      "TS","RN","kW/m^2","kW/m^2","MJ/m^2","W/m^2","Deg C","Deg C"
      "","","Max","Avg","Tot","Avg","Avg","Max"
      "2021-06-01 12:00:00",0,1.1,0.75,2.7,810,21.5,22.5
      "2021-06-01 13:00:00",1,"NAN","NAN","NAN",820,7999,-7999
      """;

  static final List<String> ALL =
      List.of(
          TMY3,
          EPW,
          BSRN,
          SURFRAD,
          NSRDB,
          PVGIS_YEAR,
          PVGIS_SERIES,
          POWER_DAILY,
          POWER_HOURLY,
          INMET,
          KNMI_DAILY,
          KNMI_HOURLY,
          DWD,
          TOA5);

  private Samples() {}
}
