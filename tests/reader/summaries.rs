//! Tables that describe sides rather than list them.

use crate::{reads, refuses};

#[test]
fn statistics_are_not_sides() {
    refuses(&[
        ("           side\ncount  4.000000\nmean   0.250000\nstd    0.129099\nmin    0.100000", 2, "summary"),
        ("count    4.0\nmean     0.25\nmax      0.4\nName: side, dtype: float64", 1, "summary"),
        (",side\ncount,4.0\nmean,0.25\n25%,0.175", 2, "summary"),
        (",index,side\n0,count,4.0\n1,mean,0.25", 2, "summary"),
        ("|       | side |\n|:------|-----:|\n| count | 4 |\n| max | 0.4 |", 3, "summary"),
        (
            "   Min. 1st Qu.  Median    Mean 3rd Qu.    Max. \n  0.100   0.175   0.250   0.250   0.325   0.400",
            1,
            "summary",
        ),
        ("name,side\na,0.1\nb,0.3\nMedian,0.2", 4, "summary"),
        ("name,side\na,0.1\nb,0.3\nMin,0.1\nMax,0.3", 5, "summary"),
    ]);
}

#[test]
fn totals_and_settings_are_not_sides() {
    refuses(&[
        ("side,name\n0.1,a\n0.3,b\n0.4,Total", 4, "summary"),
        ("name;side\na;1\nb;3\nGRAND TOTAL;4", 4, "summary"),
        ("name,side\na,1\nb,3\nA Total,4\nc,2\nB Total,2", 6, "summary"),
        ("side: 0.1\ncount: 2", 2, "setting"),
        ("width 3\nheight 4", 2, "setting"),
    ]);
}

#[test]
fn a_label_that_may_be_a_name_gets_a_note() {
    reads(&[
        ("owner,side\nAda,1\nMax,3\nMax,2", "1, 3, 2", "\"Max\" labels a row"),
        ("container,10\na,3", "10, 3", "\"container\" labels a row"),
        ("name,side\ncounter,1\nMaxi,3", "1, 3", ""),
    ]);
}

#[test]
fn a_tally_is_not_read_as_its_counts() {
    refuses(&[
        ("side\n0.25    3\n0.50    2\nName: count, dtype: int64", 2, "value_counts"),
        ("0.25    3\n0.50    2\nName: side, dtype: int64", 1, "value_counts"),
        ("1    3\n2    2\nName: count, dtype: int64", 1, "value_counts"),
        ("side\n8     3\n16    2\ndtype: int64", 2, "value_counts"),
    ]);
    reads(&[
        ("side count\n0.25    3\n0.50    2", "1/4 x 3, 1/2 x 2", ""),
        ("2    5\n0    7\nName: side, dtype: int64", "5, 7", "footer"),
    ]);
}

#[test]
fn other_measures_are_not_sides() {
    refuses(&[
        ("name,weight\na,4\nb,9", 1, "no column of sides"),
        ("name,side^2\na,4\nb,9", 1, "no column of sides"),
        ("side_squared\n4\n9", 1, "no column of sides"),
        ("Breite;Tiefe\n3;4", 2, "rectangle"),
    ]);
    reads(&[
        ("side,cnt\n3,2\n5,1", "3, 3, 5", "counts"),
        ("+------+\n| side |\n+------+\n|  0.1 |\n+------+\n1 row in set (0.00 sec)", "0.1", "footer"),
    ]);
}
