#!/usr/bin/env bash
# Bad usage and bad input end with exit code 2, a place and a cause.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

printf '1,2,3\n4,5,6\n7,8\n' >ragged.csv
printf '1,2\n3,x4\n' >word.csv
printf '1,2\n3,4/0\n' >zero.csv
says 2 'ragged.csv:3: 2 values, but the rows above have 3' dmd ragged.csv
says 2 'word.csv:2' dmd word.csv
says 2 "'x4'" dmd word.csv
says 2 'zero.csv:2' pinv zero.csv
says 2 'denominator' pinv zero.csv
says 2 'snapshot' dmd '[1; 2]'
says 2 '2 x 2' dmd '[1 2; 3 4]' --next '[1 2 3]'
says 2 'missing.csv' pinv missing.csv
says 2 'directory' pinv .

says 2 'usage'
says 2 "did you mean 'pinv'" pnv 1
says 2 '--rank' dmd '[1 2]' --rnak 1
says 2 'did you mean --rank' dmd '[1 2]' -r 1
says 2 'did you mean --from' predict '[1 2]' --x0 1
says 2 'Z follows --next' dmd '[1 2]' '[2 3]'
says 2 'follows -e' check 'pinv([1 2])'
says 2 '--system' rk rk4 -o step.csv
veridmd simulate --system 2 --x0 1 --steps 2 >report.txt
says 2 '--format csv' dmd report.txt
says 2 '--bogus' pinv 1 --bogus
says 2 '--rank' dmd '[1 2]' --rank
says 2 '--rank' dmd '[1 2]' --rank 0
says 2 '--rank' dmd '[1 2]' --rank 1.5
says 2 '--digits' dmd '[1 2]' --digits -3
says 2 'eigenvalues' dmd '[1 2]' --show eigenvalue
says 2 'json' pinv 1 --format xml
says 2 'tap' pinv 1 --format tap
says 2 'MATRIX' pinv
says 2 "'2'" pinv 1 2
says 2 '.csv' pinv 1 -o out.xlsx
says 2 '.svg' dmd '[1 2]' --plot out.png

prints 0 'veridmd ' --version
for command in pinv dmd predict rk simulate identify audit check; do
    run $command --help
    example=$(sed -n '/^Example:/{n;p}' stdout)
    check "the example in $command --help runs" eval "${example:-false} >stdout 2>stderr"
done

finish
