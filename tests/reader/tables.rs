use super::{holds, reads, refuses};

#[test]
fn spreadsheets() {
    reads(&[
        (
            "name,side\na,0.5\n\"b, \"\"big\"\"\nand 2 lines\",0.25\n,\n",
            "0.5 0.25",
            "\"name\" heads a column that was skipped",
        ),
        (
            "sep=;\r\nName;Seitenlänge;Anzahl\r\na;0,5;2\r\nb;1,125;1\r\nSumme;1,625;3\r\n",
            "0.5 0.5 1.125",
            "total",
        ),
        ("sep=:\nname:side\na:5", "5", ""),
        ("Pièce;Côté (mm);Qté\nA;1\u{a0}024,5;1\nB;12;2", "1024.5 12 12", "thousands"),
        ("side;name\n1,125;a\n2,375;b", "1.125 2.375", "as a decimal"),
        ("side;count\n0,5;1.000", "0.5 x 1000", "thousands"),
        ("side,count\n0.5,\"1,000\"", "0.5 x 1000", "thousands"),
        ("side,name\n\"1,5\",a\n\"2,25\",b", "1.5 2.25", "comma"),
        ("Tiles;;\nFloor;10;\n;;\n;Side;Note\n;5;a\n;6;\n;;", "5 6", "title (and 1 more)"),
        ("Side lengths, March\nid,side\n7,5\n9,6", "5 6", "title"),
        ("name\tSIDE\n\tmm\na\t5\nb\t6", "5 6", ""),
        ("#,side\n1,5\n2,6", "5 6", ""),
        ("side;\n1,5;\n2,5;", "1.5 2.5", ""),
        ("side,unit\n5,mm\n6,mm", "5 6", "unit"),
        ("name,side\na,=\"1/4\"\nb,'1/8\nc,1 1/2", "1/4 1/8 3/2", "a whole number plus a fraction"),
        ("name,side\na,5\"\nb,6\"", "5 6", "unit"),
        ("name,side\na,5\nb,6\n\nSource: the stock list,\n", "5 6", "remark"),
        ("| side | count |\n|---:|:--|\n| 0.5 | 2 |\n| 1/3 | 1 |", "0.5 0.5 1/3", ""),
        ("name, side\na, 5\nb, 6", "5 6", ""),
    ]);
}

#[test]
fn columns_are_chosen_by_name() {
    holds(&[("containerSide,sideLength\n10,5\n10,6", "5 6", "10", "")]);
    reads(&[
        (
            "id,area,side,x,y\n1,25,5,0,0\n2,36,6,5,0",
            "5 6",
            "\"x\" heads a column of numbers that was skipped (and 1 more)",
        ),
        ("w,h\n5,5\n6,6.0", "5 6", "one square"),
        ("Length,Width,Qty\n5,5,2\n6,6,1", "5 5 6", "counts"),
        ("width,height,size\n5,5,100\n6,6,144", "5 6", ""),
        ("count,size\n2,5\n0,9\n1,6", "5 5 6", "count of 0"),
        ("side,count\n5,2.0\n6,", "5 5 6", "no count"),
        ("side,n\n5,1\n6,2", "5 6 6", "counts"),
        ("n,side\n1,5\n2,6", "5 6", "skipped"),
        ("side,Number of squares\n5,2", "5 5", ""),
        ("side,Part number\n5,2", "5", ""),
        ("name,Wert\na,5\nb,6", "5 6", "\"Wert\" heads the column that was read as the sides"),
        ("value,count\n5,2\n6,1", "5 5 6", ""),
        ("side count\n5 2\n6 1", "5 5 6", ""),
        ("name side\na 1,5\nb 2,5", "1.5 2.5", ""),
    ]);
}

#[test]
fn columns_with_no_header() {
    reads(&[
        ("a,0.5\nb,0.25", "0.5 0.25", ""),
        ("a 5\nb 6", "5 6", ""),
        ("a;1,5\nb;2,5", "1.5 2.5", ""),
        ("5 5\n6 6", "5 6", "one square"),
        ("0,0.5\n1,0.25", "0.5 0.25", "skipped"),
        ("1\t0.5\n2\t0.25\n3\t0.1", "0.5 0.25 0.1", "skipped"),
        ("2024-01-04,0.5\n2024-01-05,0.25", "0.5 0.25", ""),
    ]);
}

#[test]
fn pandas_r_and_numpy() {
    reads(&[
        (",side\n0,0.5\n1,2.5e-05\n", "0.5 2.5e-5", ""),
        (",0\n7,5\n3,6\n", "5 6", ""),
        (",0,1\n0,5,5\n1,6,6\n", "5 6", ""),
        ("Unnamed: 0,value\n4,5\n2,6", "5 6", ""),
        ("   side  count\n7  0.50      2\n3  0.25      1\n\n[2 rows x 2 columns]", "0.5 0.5 0.25", "rounded"),
        ("   side\n7     5\n3     6", "5 6", ""),
        ("side\n0  0.50\n1  0.25", "0.5 0.25", ""),
        ("7    5\n3    6\nName: side, dtype: int64", "5 6", "footer"),
        ("0    5\ndtype: int64", "5", ""),
        ("\"\",\"x\"\n\"1\",5\n\"2\",6\n", "5 6", ""),
        ("\"\";\"side\"\n\"1\";0,5\n\"2\";1e-04\n", "0.5 1e-4", ""),
        ("\"side\" \"count\"\n\"1\" 0.5 2\n\"2\" 0.25 1", "0.5 0.5 0.25", ""),
        ("\"x\"\n\"1\" 5\n\"2\" 6", "5 6", ""),
        ("# A tibble: 2 × 2\n   side     n\n  <dbl> <int>\n1  0.5      2\n2  0.25     1", "0.5 0.5 0.25", ""),
        ("5.000000000000000000e-01\n2.500000000000000000e-01\n", "0.5 0.25", ""),
        ("# side count\n5.0e-01 2.0e+00\n2.5e-01 1.0e+00\n", "0.5 0.5 0.25", ""),
        ("# side,count\n5.0e-01,2.0e+00\n", "0.5 0.5", ""),
    ]);
}

#[test]
fn our_own_csv_export() {
    let file = "square,side,x,y,region,refused,approx_side,approx_x,approx_y\r\n\
                1,1/4*sqrt2,0,0,large,,0.353553,0,0\r\n2,1/2,,,,\"No room, since # 1 is there\",0.5,,\r\n";
    reads(&[(file, "1/4*sqrt2 1/2", "")]);
}

#[test]
fn tables_that_cannot_be_trusted() {
    refuses(&[
        ("0.1,0.2\n0.3,0.4", 1, "no header says which"),
        ("0.5 2\n0.25 3", 1, "no header says which"),
        ("1 4\n2 3\n3 1", 1, "no header says which"),
        ("5;5\n6;7", 2, "no header says which"),
        ("a,b\n5,7\n6,8", 2, "no header says which"),
        ("# Square sides\n0.1 0.2\n0.3 0.4", 2, "no header says which"),
        ("width,height\n5,5\n6,7", 3, "\"6,7\" is a rectangle"),
        ("name,area\na,25\nb,36", 1, "no column of sides"),
        ("area\n25\n36", 1, "no column of sides"),
        ("1;04-Jan\n2;08-Jan\n3;03-Jan", 1, "no column of sides"),
        ("number,side\n17,5\n4,6", 1, "may or may not hold the counts"),
        ("name;side\na;512\nb;1.024", 3, "thousands"),
        ("name,side\na,\"1,024\"\nb,512", 2, "thousands"),
        ("name,side\na,1,5\nb,2,5", 2, "more cells"),
        ("name,side\na,5\nb,\nc,6", 3, "no value"),
        ("name,side\na,5\nb", 3, "no value"),
        ("name,side\na,oops\nb,6", 2, "oops"),
        ("a,5\nb,oops\nc,6", 2, "oops"),
        ("a,1.2.3\nb,5\nc,6", 1, "1.2.3"),
        ("a,NA\nb,5\nc,6", 1, "missing"),
        ("side,name\n5,a\n6,\"b", 3, "never closes"),
        ("side,count\n5,1.5", 2, "not a count"),
        ("side,count\n5,-1", 2, "not a count"),
        ("side,unit\n5,mm\n6,cm", 3, "one unit"),
        ("name,side\na,5\nb,6\n,11", 4, "may be a total"),
        ("    side\n0    0.5\n..   ...\n99   0.1", 3, "left out"),
        ("0    0.5\n     ... \n99   0.1\nLength: 100, dtype: float64", 2, "left out"),
        ("   side\n  <dbl>\n1   0.5\n# ℹ 90 more rows", 4, "left out"),
    ]);
}
