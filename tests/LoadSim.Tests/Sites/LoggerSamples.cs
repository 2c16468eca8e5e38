namespace LoadSim.Tests.Sites;

/// <summary>A few synthetic rows in each logger's layout. Each begins with 8.5 m/s in the period from 12:00 UTC on 1 May 2020.</summary>
internal static class LoggerSamples
{
    public const string Task43 = """
        {"measurement_location": [{"latitude_ddeg": 53.3, "logger_main_config": [{"offset_from_utc_hrs": 1, "timestamp_is_end_of_period": true}],
          "measurement_point": [
            {"measurement_type_id": "wind_speed", "height_m": 80, "mounting_arrangement": [{"boom_orientation_deg": 90}], "logger_measurement_config": [
              {"measurement_units_id": "m/s", "date_to": "2020-05-01T13:15:00", "column_name": [{"column_name": "c1", "statistic_type_id": "avg"}]},
              {"measurement_units_id": "m/s", "date_from": "2020-05-01T13:15:00", "column_name": [{"column_name": "c2", "statistic_type_id": "avg"}]}]},
            {"measurement_type_id": "air_temperature", "height_m": 2, "logger_measurement_config": [
              {"measurement_units_id": "deg_F", "column_name": [{"column_name": "c3", "statistic_type_id": "avg"}]}]}]}]}
        """;

    public const string DescribedTable = "time,c1,c2,c3\n2020-05-01 13:10,8.5,1,50\n2020-05-01 13:20,2,9.5,50\n";

    public static IReadOnlyDictionary<string, string> Files { get; } = new Dictionary<string, string>
    {
        ["table"] = """
            Mast 7
            Date;Time;Speed 10m;Speed 40m;Speed 80m;TI 80m (%);Dir 80m;Temp 10m;Temp 40m;RH 10m;Surface temp;L
            01.05.2020;12:00;6,5;7,9;8,5;11;270;12,1;11,6;80;14;-120
            01.05.2020;12:10;6,6;9,9;7,1;12;275;12,2;12,7;81;11;80
            01.05.2020;12:20;6,4;7,7;8,3;;280;12,3;11,8;82;14;-9999
            """,
        ["Campbell TOA5"] = """
            "TOA5","mast","CR1000","1","CR1000.Std.22","CPU:mast.CR1","2","Table10"
            "TIMESTAMP","RECORD","WS_80m","WS_80m_2"
            "TS","RN","m/s","m/s"
            "","","Avg","Max"
            "2020-05-01 12:10:00",0,8.5,11
            "2020-05-01 12:20:00",1,"NAN",12
            """,
        ["Windographer"] = """
            Created 02-05-2020 09:00 by Windographer 4.1.14

            Latitude = S 33.500000
            Longitude = E 18.000000

            Time stamps indicate the middle of the time step.

            Date/Time→Speed 80 m A [m/s]→Direction 78 m [°]
            2020-05-01 12:05→8.5→270
            2020-05-01 12:15→9999→275
            """.Replace('→', '\t'),
        ["NRG SymphoniePRO"] = """
            Site Properties
            Latitude:→44.5
            Time Zone:→UTC-05:00

            Sensor History
            Channel:→1
            Height:→80.00
            Bearing:→189.00

            Data
            Timestamp→Ch1_Anem_80.00m_S_Avg_m/s→Ch1_Anem_80.00m_S_SD_m/s→Ch13_Analog_3.00m_N_Avg_C
            2020-05-01 07:00:00→8.5→0.9→12.5
            2020-05-01 07:10:00→8.6→0.8→-1000.000000
            """.Replace('→', '\t'),
        ["Windcube"] = """
            HeaderSize=3
            timezone=UTC+2
            Altitudes (m)=→40→80
            ****
            Timestamp (end of interval)→Int Temp (°C)→40m Wind Speed (m/s)→→80m Wind Speed (m/s)→80m Data Availability (%)→
            2020/05/01 14:10→30.3→7.9→→8.5→100→
            2020/05/01 14:20→30.1→7.7→→NaN→0→
            """.Replace('→', '\t'),
        ["ZephIR"] = """
            Unit: 1,Time sync: UTC +1 hrs,Time stamps indicate the beginning of the averaging period,ZephIR window height above ground: 1.0m
            Reference,Time and Date,Timestamp (s),Met Humidity (%),Horizontal Wind Speed (m/s) at 80m,TI at 80m
            1,01/05/2020 13:00:00,656341200,#N/A,8.5,0.1
            2,01/05/2020 13:10:00,656341800,#N/A,9998,9999
            """,
        ["NDBC"] = """
            #YY  MM DD hh mm WDIR WSPD GST  WVHT   PRES  ATMP  WTMP  DEWP
            #yr  mo dy hr mn degT m/s  m/s     m    hPa  degC  degC  degC
            2020 05 01 12 20  99   MM 99.0  1.63  999.0   9.9  10.8 999.0
            2020 05 01 12 10 999  8.5  9.7  1.71 9999.0   9.5  10.8   7.0
            """,
        ["raw sonic"] = "TIMESTAMP,Ux,Uy,Uz,Ts\n" + string.Concat(Enumerable.Range(0, 20).Select(i =>
            FormattableString.Invariant($"2020-05-01 12:00:{i / 2.0:00.0},{8.5 + (i % 2) - 0.5},0,{0.25 - (i % 2 / 2.0)},{20 + (i % 2)}\n"))),
    };
}
