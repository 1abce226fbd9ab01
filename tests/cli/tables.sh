#!/usr/bin/env bash
# Tables whose first row or column is no data, and the options that their messages advise.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# table TITLE FORMAT ARGS...: writes the file under test.
table() {
    file=$1
    # shellcheck disable=SC2059 # the format is the file's text
    printf -- "$2" "${@:3}" >"$file"
}

# labelled TITLE HEADER LABEL LABEL LABEL: three labelled rows that hold $data.
data='[3 5; 6 -5; 12 7]'
labelled() {
    table "$1" "$2%s,3,5\n%s,6,-5\n%s,12,7\n" "${@:3}"
}

# A matrix is known by its pseudoinverse.
has_read() {
    [ "$status" = 0 ] && veridmd pinv "$1" --format csv | cmp -s - stdout
}

# reads MATRIX OPTIONS...
reads() {
    run pinv "$file" --format csv "${@:2}"
    check "$file ${*:2} is $1" has_read "$1"
}

refuses() {
    says 2 "$1" pinv "$file" "${@:2}"
}

notes() {
    says 0 "$1" pinv "$file" "${@:2}"
}

advises_nothing() {
    check "$file gets no advice" test "$(grep -c -- ' --' stderr)" = 0
}

# Headers of numbers.
labelled over-dates 'when,50,75\n' 2031-03-01 2031-03-02 2031-03-03
reads "$data"
reads '[50 75; 3 5; 6 -5; 12 7]' --header no
labelled over-clock ',0.5,1.5\n' 09:00 09:30 10:00
reads "$data"
labelled over-months 'month,50,75\n' Oct Nov Dec
reads "$data"
labelled over-times 'time,50,75\n' 0 0.4 0.7
reads "$data" --columns 2:end
reads "$data" --labels yes
labelled over-numbers 'depth,50,75\n' 0 0.4 0.7
refuses '--header yes' --labels yes
refuses '--header yes' --columns 2:end
reads "$data" --labels yes --header yes
labelled float-index ',0,1\n' 0.0 0.25 0.5
reads "$data"
reads "$data" --header yes
reads "$data" --labels yes
reads "$data" --columns 2:end
labelled unsorted-index ',0,1\n' 0.5 0.25 0.75
refuses '--header yes'
reads "$data" --labels yes
labelled over-probes 'place,50,75\n' p1 p2 p3
refuses 'if data --header no'
reads "$data" --header yes
reads '[50 75; 3 5; 6 -5; 12 7]' --header no
labelled under-names 'date,p,q\nheight,50,75\n' 2031-03-01 2031-03-02 2031-03-03
refuses 'give --skip 2, if data --skip 1 --header no'
reads "$data" --skip 2
reads '[50 75; 3 5; 6 -5; 12 7]' --skip 1 --header no
table quoted '"50","75"\n3,5\n6,-5\n12,7\n'
reads "$data"
table no-index '0,1\n3.0,5.0\n6.0,-5.0\n12.0,7.0\n'
refuses '--header yes'
reads "$data" --header yes
table whole-over-decimals '50,75\n3.5,5.5\n6.5,-5.5\n12.5,7.5\n'
notes '--skip 1'
table decimals-over-whole '0.5,1.5\n3,5\n6,-5\n12,7\n'
notes '--skip 1'
table row-of-times 't,0,0.27\np,3,5\nq,6,-5\nr,12,7\n'
notes '--skip 1 --labels yes'
reads "$data" --skip 1 --labels yes
table months-across 'name,2031/08,2031/09\np,3,5\nq,6,-5\nr,12,7\n'
reads "$data"

# Names that only resemble a header's.
labelled plain-names '' speed load heat
reads "$data"
advises_nothing
table sky 'ra,3,5\ndec,6,-5\n'
reads '[3 5; 6 -5]'
labelled sample-first ',p,q\n' sample blank control
reads "$data"

# Several columns of labels.
labelled date-and-clock 'day,hour,p,q\n' 2031-03-01,09:00 2031-03-01,09:30 2031-03-02,00:15
reads "$data"
notes '2 columns of row labels'
reads "$data" --labels yes
reads "$data" --columns p,q
refuses 'not a number' --labels no
table spaced '2031-03-01 09:00:00.5 3 5\n2031-03-01 09:00:01.0 6 -5\n2031-03-01 09:00:01.5 12 7\n'
reads "$data"
table semicolons '01.03.2031;09:00;3,5\n01.03.2031;09:30;-6,25\n'
reads '[3.5; -6.25]'
labelled index-site-date ',site,date,p,q\n' 0,a,2031-03-01 1,b,2031-03-01 2,a,2031-03-02
reads "$data"
labelled two-named-indices ',,p,q\n' a,x a,y b,x
reads "$data"
for value in '4 kg' "\$4" 4% True NaN 1.5-2.5; do
    labelled "damaged $value" 'site,load,p,q\n' "a,$value" "b,$value" "c,$value"
    refuses 'column 2'
done
labelled half-numbers 'site,load,p,q\n' a,low b,4 c,high
refuses 'column 2'

# Headers of several levels.
labelled levels ',p,p\n,4,8\n' 0 1 2
reads "$data"
labelled levels-and-name ',p,p\n,4,8\nrun,,\n' 7 9 20
reads "$data"
labelled named-levels 'field,p,p\nnode,4,8\nrun,,\n' 7 9 20
reads "$data"
labelled two-indices ',,p,q\n' a,1 a,2 b,1
refuses '--columns 3:end'
reads "$data" --columns 3:end
table levels-alone 'p,p\n4,8\n3,5\n6,-5\n12,7\n'
notes '--skip 2'

# A header one cell short.
table r-default 'V1 V2\n4 3 5\n9 6 -5\n2 12 7\n'
reads "$data"
table r-named 'p\tq\n1\t3\t5\n2\t6\t-5\n3\t12\t7\n'
reads "$data"
table r-subset 'p q\n4 3 5\n9 6 -5\n11 12 7\n'
refuses '--labels yes'
reads "$data" --labels yes
reads '[4 3 5; 9 6 -5; 11 12 7]' --labels no
labelled r-commas 'p,q\n' 1 2 3
refuses '--labels yes'
reads "$data" --labels yes
table printed '    0  1\n0   3  5\n1   6 -5\n2  12  7\n'
refuses '--header yes --labels yes'
reads "$data" --header yes --labels yes
table r-sorted 'p q\n9 3 5\n4 6 -5\n11 12 7\n'
refuses '--labels yes'
table sentence 'Morning run\n0.5 3 5\n0.7 6 -5\n'
reads '[0.5 3 5; 0.7 6 -5]'
table titled 'Results\n3 5\n6 -5\n12 7\n'
reads "$data"

# Dates that are spelled like fractions.
labelled padded 'when,p,q\n' 2031/08 2031/09 2031/10
reads "$data"
labelled unpadded '' 2031/1 2031/2 2031/3
reads "$data"
labelled year-last '' 1/2032 2/2032 3/2032
reads "$data"
labelled days 'date,p,q\n' 1/3 2/3 3/3
reads "$data"
labelled lowest-terms '' 2023/10 2023/11 2023/12
reads '[2023/10 3 5; 2023/11 6 -5; 2023/12 12 7]'
labelled steps '' 1/2000 2/2000 3/2000
reads '[1/2000 3 5; 2/2000 6 -5; 3/2000 12 7]'
labelled later-dates 'site,when,p,q\n' a,2031/08 a,2031/09 a,2031/10
refuses '--columns'
reads "$data" --columns p,q

# Time and totals.
for name in time 'Time (s)' simTime t Date; do
    labelled "uneven $name" "$name,p,q\n" 0 0.27 0.49
    notes '--columns 2:end'
done
reads "$data" --columns 2:end
advises_nothing
table commented '# t p q\n0 3 5\n0.27 6 -5\n0.49 12 7\n'
notes '--columns 2:end'
labelled second 'site,time,p,q\n' a,0 b,0.27 c,0.49
notes '--columns 3:end'
reads "$data" --columns 3:end
labelled temperature 'T,speed (m/time),q\n' 21 19 20
reads '[21 3 5; 19 6 -5; 20 12 7]'
advises_nothing
table total 'shift,p,q\nearly,3,5\nlate,6,-5\nnight,12,7\nTOTAL:,21,7\n'
notes "total:5: the row labelled 'TOTAL:'"
sed 's/^TOTAL/#&/' total >total-commented
file=total-commented
reads "$data"
table total-column 'p,q,Sum\n3,5,8\n6,-5,1\n12,7,19\n'
notes '--columns 1:2'

# Thousands.
table blanks '4 027\t12 500\n-7 310\t1 000 000\n'
reads '[4027 12500; -7310 1000000]'
table some-blanks '870;4 200,5\n1 300;12\n'
reads '[870 4200.5; 1300 12]'
table blanks-or-cells '4 270\t12 500\n7 310\t1 600\n'
refuses '--delimiter tab for one, or --delimiter space'
reads '[4270 12500; 7310 1600]' --delimiter tab
reads '[4 270 12 500; 7 310 1 600]' --delimiter space
table one-column '4 027\n7 310\n'
notes '--delimiter tab'
reads '[4027; 7310]' --delimiter tab
for delimiter in ';' '\t'; do
    table points "870${delimiter}4.215\n1.304${delimiter}7.001\n"
    refuses "the point in '4.215'"
    reads '[870 4215; 1304 7001]' --decimal comma
    reads '[870 4.215; 1.304 7.001]' --decimal point
done
table three-decimals '1\t4.215\n2\t7.000\n'
reads '[1 4.215; 2 7]'
notes '--decimal comma'

# Matrix Market.
for banner in '%%Matrix Market matrix' '%%MatrixMarkt matrix' 'MatrixMarket matrix' '% MatrixMarket matrix'; do
    table banner '%s coordinate real general\n3 2 2\n1 1 4\n3 2 9\n' "$banner"
    refuses 'banner:1: a Matrix Market banner'
done
reads '[3 2 2; 1 1 4; 3 2 9]' --skip 1
notes '%%MatrixMarket' --skip 1
table remark '%% a real matrix from the market data\n3 5\n6 -5\n12 7\n'
reads "$data"

# Fortran.
table touching ' 2.5E+00-4.0E+00 1.0E+00\n-3.5E+00-1.0E+00 2.0E+00\n'
reads '[2.5 -4 1; -3.5 -1 2]'
reads '[-4; -1]' --columns 2
notes "touching:1: reading '2.5E+00-4.0E+00' and the like as Fortran fields that touch"
refuses 'Fortran' --delimiter space
table no-blanks '0.250E+01-.400D+000.750-104\n-.350E+010.100E+03-.200+120\n'
reads '[2.5 -0.4 0.75e-104; -3.5 100 -0.2e120]'
table fixed 'step u v\n   1   2.500   4.000\n   2-100.2501000.125\n'
reads '[1 2.5 4; 2 -100.25 1000.125]'
table after-title '3.5 units\n  0.5\n  1 0.250E+01\n  2-0.350E+01\n'
reads '[1 2.5; 2 -3.5]' --skip 2
table no-e '0.250E+01,0.750-104\n0.350E+01,-0.200+120\n'
reads '[2.5 0.75e-104; 3.5 -0.2e120]'
notes "no-e:1: reading '0.750-104'"
# Ranges, dates, complex numbers without their i, and rows that do not line up.
for cell in 0.5-1.5 0.5-100 0.750-104 0.25E+01-0.4E+01 1.500+2.500 2031.03-04; do
    table "other $cell" '1 %s\n2 %s\n' "$cell" "$cell"
    refuses "'$cell' is not a number"
done
table crooked ' 2.5E+00-4.0E+00\n3.25E+00  1.0E+00\n'
refuses 'Fortran'
labelled ranges 'bin,p,q\n' 1.0E+00-2.0E+00 2.0E+00-3.0E+00 3.0E+00-4.0E+00
reads "$data"
table blank-ranges '0.5-1.5 3 5\n1.5-2.5 6 -5\n2.5-3.5 12 7\n'
reads "$data"

finish
