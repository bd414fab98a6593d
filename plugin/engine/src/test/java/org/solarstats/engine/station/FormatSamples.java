package org.solarstats.engine.station;

import java.util.List;

/** Synthetic files in the layouts of satellite services, crop models and research networks. */
final class FormatSamples {
  static final String CAMS =
      """
      # Title: synthetic
      # Latitude (positive North, ISO 19115): -12.5000
      # Longitude (positive East, ISO 19115): 30.0000
      # Altitude (m): 1100.00
      # Time reference: Universal time (UT)
      #
      # Observation period;TOA;Clear sky GHI;Clear sky BHI;Clear sky DHI;Clear sky BNI;GHI;BHI;DHI;BNI;Reliability
      2020-06-01T10:00:00.0/2020-06-01T10:15:00.0;270;210;180;30;220;200.0;150;50.0;175.0;1.0
      2020-06-01T10:15:00.0/2020-06-01T10:30:00.0;270;210;180;30;220;nan;nan;25.0;100.0;1.0
      """;

  static final String SAM =
      """
      Location,City,Region,Country,Lat,Lng,tz,Elevation,Source
      1,Synthetic Bay,XX,Nowhere,-34.5,-58.5,-3,20,TEST
      Year,Month,Day,Hour,Beam,Diffuse,Tdry,RH
      1988,1,1,11,800,120,25.5,60
      1988,1,1,12,810,125,26.5,55
      """;

  static final String TMY2 =
      """
       99999 SYNTHETIC CITY         XX  -5 N 25 45 W  80 15    12
       70060112120013200800C40600E40200E50000I50000I50000I50000I505A703A70255A70150A7073A71017A7
       65123124000000000000?00000?00000?00000?00000?00000?00000?099?099?0-012A7-050A7999?01017A7
      """;

  static final String SOLRAD =
      """
       Synthetic Plain
         35.00000 -106.50000 1600 -7  version 1
       2019  56  2 25 19  1 19.017  45.00   700.5 0   900.0 0    90.0 0     5.9 0
       2019  56  2 25 19  2 19.033  45.00 -9999.9 1   901.0 0    91.0 0     5.9 0
      """;

  static final String MIDC =
      """
      DATE (MM/DD/YYYY),MST,Global 40-South PSP [W/m^2],Global PSP (Accumulated) [kWhr/m^2],Global PSP [W/m^2],Global CMP22 [W/m^2],Direct (stdev) [W/m^2],Direct NIP [W/m^2],Air Temperature [deg C]
      06/01/2018,12:01,990,3.1,880,900,2,800,21.5
      06/01/2018,12:02,991,3.2,881,-7999,2,801,21.6
      """;

  static final String AMERIFLUX =
      """
      # Site: XX-Syn
      # Version: 1-1
      TIMESTAMP_START,TIMESTAMP_END,SW_IN_PI_F,SW_OUT,SW_IN_1_1_1,TA,RH,P
      201106011200,201106011230,801,100,800,21.5,50,0.25
      201106011230,201106011300,790,100,-9999,22,-9999,0
      """;

  static final String DAYMET =
      """
      Latitude: 36.0  Longitude: -84.25
      Elevation: 280 meters

      year,yday,dayl (s),prcp (mm/day),srad (W/m^2),tmax (deg c),tmin (deg c)
      2000.0,60.0,43200.0,4.0,400.0,15.0,4.0
      2000.0,61.0,43200.0,0.0,300.0,16.0,5.0
      """;

  static final String DSSAT =
      """
      *WEATHER DATA : synthetic

      @ INSI      LAT     LONG  ELEV   TAV   AMP
        SYNT    3.500  -76.500   -99  24.0   1.0
      @DATE  SRAD  TMAX  TMIN  RAIN  DEWP  RHUM
      99365  8.64E 30.0-10.5    1.5N       80.0
      ! 00001 was estimated
      00001        31.0 -99.0   0.0 ! 12 gauges
      """;

  static final String APSIM =
      """
      [weather.met.weather]
      !station name = Synthetic Downs
      latitude = -27.5 (DECIMAL DEGREES)
      longitude = 151.25 (DECIMAL DEGREES)
      tav = 19.5 (oC) ! annual average ambient temperature

      year  day radn  maxt   mint  rain   code
       ()   () (MJ/m^2) (oC)  (oC)  (mm)    ()
      2000   60  17.28  30.0  18.0   2.5 222222
      2000   61   8.64  29.0  17.0   0.0 222222 ! patched
      """;

  static final String OPEN_METEO =
      """
      latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
      52.5,13.5,38.0,7200,Europe/Berlin,GMT+2

      time,temperature_2m (°F),cloud_cover_low (%),cloud_cover (%),direct_radiation (W/m²),shortwave_radiation (W/m²),direct_normal_irradiance (W/m²)
      2024-01-15T13:00,50.0,10,50,60.0,150.0,220.0
      2024-01-15T14:00,32.0,10,100,0.0,NaN,0.0

      time,shortwave_radiation_sum (MJ/m²),sunshine_duration (s),precipitation_sum (inch)
      2024-01-15,4.32,9000.0,1.0
      2024-01-16,8.64,18000.0,0.0
      """;

  static final String PANGAEA =
      """
      /* DATA DESCRIPTION:
      Citation:\tSynthetic measurements of radiation
      Project(s):\tBaseline Surface Radiation Network (BSRN)
      Coverage:\tLATITUDE: 46.500000 * LONGITUDE: 7.000000
      Event(s):\tSYN (Synthetic) * LATITUDE: 46.500000 * LONGITUDE: 7.000000 * ELEVATION: 490.0 m * LOCATION: Nowhere
      Parameter(s):\tDATE/TIME (Date/Time) * GEOCODE
      */
      Date/Time\tHeight [m]\tSWD [W/m**2]\tSWD max [W/m**2]\tDIR [W/m**2]\tDIF [W/m**2]\tT2 [°C]
      2020-06-01T11:00\t2\t900\t910\t850\t110\t21.5
      2020-06-01T11:01\t2\t\t911\t851\t111\t21.6
      """;

  static final String DWD_HOURLY =
      """
      STATIONS_ID;MESS_DATUM;QN_592;ATMO_LBERG;FD_LBERG;FG_LBERG;SD_LBERG;ZENIT;MESS_DATUM_WOZ;eor
         9999;2021110311:24;    1;  110.0;   36.0;  108.0;  30;    67.4;2021110312:00;eor
         9999;2021110312:24;    1;  110.0;   -999;   72.0;  60;    67.4;2021110313:00;eor
      """;

  static final String DWD_TEN_MINUTES =
      """
      STATIONS_ID;MESS_DATUM;  QN;DS_10;GS_10;SD_10;LS_10;eor
         9999;200006011200;    3;   6.0;  48.0;   0.167;-999;eor
         9999;200006011210;    3;  12.0;  -999;   0.000;-999;eor
      """;

  static final String POWER_MONTHLY =
      """
      -BEGIN HEADER-
      NASA/POWER synthetic Monthly and Annual
      Dates (month/day/year): 01/01/2019 through 12/31/2019 in LST
      Location: Latitude  7.5   Longitude 4.0
      Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 200 meters
      Parameter(s):
      ALLSKY_SFC_SW_DWN     Irradiance (kW-hr/m^2/day)
      PRECTOTCORR           Precipitation (mm/day)
      T2M_MAX               Temperature Maximum (C)
      -END HEADER-
      PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN
      ALLSKY_SFC_SW_DWN,2019,6.0,-999.0,5,5,5,5,5,5,5,5,5,5,-999.0
      PRECTOTCORR,2019,2.0,3.0,1,1,1,1,1,1,1,1,1,1,1.2
      T2M_MAX,2019,35.0,36.0,30,30,30,30,30,30,30,30,30,30,36.0
      """;

  static final List<String> ALL =
      List.of(
          CAMS,
          SAM,
          TMY2,
          SOLRAD,
          MIDC,
          AMERIFLUX,
          DAYMET,
          DSSAT,
          APSIM,
          OPEN_METEO,
          PANGAEA,
          DWD_HOURLY,
          DWD_TEN_MINUTES);

  private FormatSamples() {}
}
