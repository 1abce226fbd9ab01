/* Text files as people, spreadsheets and solvers write them. */
#include <locale.h>

#include "io/readers.h"
#include "support/harness.h"
#include "support/matrices.h"

#define BYTES(text) ((vdmd_span){text, sizeof(text) - 1})
#define READS(text, literal) check_reads(BYTES(text), literal, __LINE__)
#define REFUSES(text, fragment) check_refuses(BYTES(text), fragment, __LINE__)

static void check_reads(vdmd_span content, const char *literal, unsigned line)
{
    vdmd_matrix *matrix = NULL;
    vdmd_reading reading = {.name = "f", .ctx = test_ctx};
    bool reads = vdmd_read_any(&matrix, content, &reading) == VDMD_OK;
    CU_assertImplementation(reads && is_matrix(matrix, literal), line,
                            reads ? "read otherwise" : vdmd_context_error(test_ctx), __FILE__, "",
                            CU_FALSE);
    vdmd_matrix_free(matrix);
}

static void check_refuses(vdmd_span content, const char *fragment, unsigned line)
{
    vdmd_matrix *matrix = NULL;
    vdmd_reading reading = {.name = "f", .ctx = test_ctx};
    vdmd_status status = vdmd_read_any(&matrix, content, &reading);
    check_status(status == VDMD_LIMIT ? VDMD_INVALID : status, VDMD_INVALID, fragment, __FILE__,
                 line);
    vdmd_matrix_free(matrix);
}

static const char *const plain = "[3/2 2; -3 17/4]";

TEST(delimiters_quotes_and_line_ends)
{
    READS("1.5,2\n-3,4.25\n", plain);
    READS("1.5;2\r\n-3;4.25", plain);
    READS("1.5\t2\t\r-3\t4.25\t\r", plain);
    READS("\t1.5\t2\n\t-3\t4.25\n", plain);
    READS("   1.5    2\n  -3   4.25  \n", plain);
    READS("1.5, 2,\n\n  \n-3, 4.25,\n,,\n\x1a", plain);
    READS("\"1.5\",\"2\"\n\"-3\",\"4.25\"\n", plain);
    READS("sep=|\n1.5|2\n-3|4.25\n", plain);
    READS("1.5 2 # first\n-3 4.25\n", plain);
    READS("1\n2\n", "[1; 2]");
    READS(" 1, 5,12\n 2, 6,13\n", "[1 5 12; 2 6 13]");
    READS("t, x\n0, 1.25\n1, 2.5\n", "[0 1.25; 1 2.5]");
    READS("1.5 2\t0\n-3 4.25\t0\n", "[1.5 2 0; -3 4.25 0]");
}

TEST(titles_headers_labels_and_comments)
{
    READS("Run 3 of the tunnel\n\nu,v\nm/s,m/s\n1.5,2\n-3,4.25\n", plain);
    READS("Exported,2024-01-02\nSamples,2\n\nu,v,w\n1.5,2,0\n-3,4.25,0\n", "[1.5 2 0; -3 4.25 0]");
    READS("\"U:0\",\"a, \"\"b\"\"\nc\"\n1.5,2\n-3,4.25\n", plain);
    READS("i,j\n1.5,2\n-3,4.25\n", plain);
    READS("# u v\n% more\n1.5 2\n// between\n-3 4.25\n", plain);
    READS("name,u,v\nsensor 1,1.5,2\nsensor 2,-3,4.25\n", plain);
    READS("2024-01-01,1.5,2\n2024-01-02,-3,4.25\n", plain);
    READS(",u,v\n0,1.5,2\n1,-3,4.25\n", plain);
    READS(",0,1\n0,1.5,2\n1,-3,4.25\n", plain);
    READS("Unnamed: 0,u,v\n0,1.5,2\n1,-3,4.25\n", plain);
    READS("\"u\" \"v\"\n\"1\" 1.5 2\n\"2\" -3 4.25\n", plain);
    READS("sensor 1,2\nsensor 3,4\n", "[2; 4]");
    READS("Sensor 7\t1.5\t2\nSensor 4\t-3\t4.25\n", plain);
    READS("sensor 7, 1.5, 2\nsensor 4, -3, 4.25\n", plain);
    READS("2024-01-02\nu,v\n1.5,2\n#7,8\n-3,4.25\n", plain);
    READS(",,Results\n1,2,3\n4,5,7\n", "[1 2 3; 4 5 7]");
    READS("i,1\n-i,2\n", "[i 1; -i 2]");
}

TEST(encodings)
{
    READS("\xef\xbb\xbf"
          "1.5,2\n\xe2\x88\x92"
          "3,4.25\n",
          plain);
    READS("\xff\xfe"
          "1\0\t\0"
          "2\0\r\0\n\0",
          "[1 2]");
    READS("\xfe\xff\0"
          "1\0,\0"
          "2",
          "[1 2]");
    READS("1\0,\0"
          "2\0",
          "[1 2]");
    READS("\xff\xfe\0\0"
          "7\0\0\0",
          "7");
    READS("H\xf6he,\xb5\x81\n1.5,2\n-3,4.25\n", plain);
    READS("\xef\xbc\x91,2\n", "[1 2]");
    REFUSES("\xff\xfe"
            "1\0,",
            "UTF-16");
    REFUSES("\x01\x02\0\x03\x04", "neither text");
    REFUSES("\x1f\x8b\x08", "gzip");
}

TEST(spellings_of_numbers)
{
    READS("1.5D0,2d+0,.5E-1,5.,+3\n", "[3/2 2 1/20 5 3]");
    READS("0x1.8p1,-0X10,1/3,1.5/2\n", "[3 -16 1/3 3/4]");
    READS("1+2i,(1-2j),(1+-2j),-i/2,3/4i,1 + 2im,(1, 2)\n",
          "[1+2i 1-2i 1-2i -0.5i 0.75i 1+2i 1+2i]");
    READS(" (1e0+2e0j)  (3-4j)\n 1 + 2i  -3\n", "[1+2i 3-4i; 1+2i -3]");
    READS("123456789012345678901234567890.5\n", "246913578024691357802469135781/2");
}

TEST(decimal_commas_whatever_the_locale)
{
    setlocale(LC_ALL, ""); /* nothing here may depend on it */
    READS("1,5;2\n-3;4,25\n", plain);
    READS("1,5\t2\n-3\t4,25\n", plain);
    READS("1,5 2\n-3 4,25\n", plain);
    READS("\"1,5\",2\n-3,\"4,25\"\n", plain);
    READS("1,500;2\n", "[1.5 2]");
    READS("\"1,234.5\",2.5\n", "[1234.5 2.5]");
    READS("1.234,5;1\xc2\xa0"
          "234,5\n",
          "[1234.5 1234.5]");
    READS("1 234,5\t2 345,5\n3 456,5\t4,5\n", "[1234.5 2345.5; 3456.5 4.5]");
    REFUSES("1,234\t2\n", "`decimal`");
    REFUSES("1,5;2\n3;4.5\n", "`decimal`");
    REFUSES("a,b\n1,5,2,25\n3,5,4,5\n", "decimal marks");
    setlocale(LC_ALL, "C");
}

TEST(a_damaged_first_row_is_never_a_header)
{
    REFUSES("1.5x,2\n3,4\n", "f:1: row 1, column 1: '1.5x' is not a number");
    REFUSES("abc,2\n3,4\n5,6\n", "`header` yes");
    REFUSES("1,abc\n3,4\n", "f:1: row 1, column 2");
    REFUSES("NaN,NaN\n3,4\n", "row 1, column 1: 'NaN' is a missing");
    REFUSES("#N/A,2\n3,4\n", "row 1, column 1");
    REFUSES(",2\n3,4\n", "row 1, column 1 is empty");
    REFUSES("1,,\n3,4,5\n6,7,8\n", "row 1, column 2 is empty");
    REFUSES("a,b\n1.2.3,4.5.6\n3,4\n", "f:2: row 1, column 1");
    REFUSES("1.2x\n3\n4\n", "row 1, column 1");
    REFUSES("1.52.5\n3.5,4.5\n5.5,7\n", "f:2: 2 values");
    REFUSES("1 2 3\n4,5,6\n7,8,10\n", "f:2: 3 values");
    REFUSES("**** ****\n1 2\n3 5\n", "row 1, column 1");
    REFUSES("1;2\n#WERT!;4\n3;5\n", "f:2: row 2, column 1: '#WERT!'");
    REFUSES("#####,4\n3,5\n", "f:1: row 1, column 1");
    REFUSES("x,2\n3,4,5\n6,7,8\n", "f:2: 3 values");
}

TEST(faults_are_named_with_their_place)
{
    REFUSES("1,2,3\n4,5,6\n7,8\n", "f:3: 2 values, but the rows above have 3");
    REFUSES("1\t2\t3\n4\t\t6\n", "f:2: row 2, column 2 is empty");
    REFUSES("a,b,c\n1,2,\n3,4,\n", "row 1, column 3 is empty");
    REFUSES("1,2\n3,-Inf\n", "f:2: row 2, column 2: '-Inf'");
    REFUSES("1,2\n(3),4\n", "may be negative");
    REFUSES("1,2\n3,1/0\n", "zero denominator");
    REFUSES("1,1e999999999\n", "exponent beyond the limit");
    REFUSES("a,b\n", "no row of numbers");
    REFUSES("", "empty");
}

#define MARKET "%%MatrixMarket matrix "

TEST(matrix_market)
{
    READS(MARKET "array real general\n% note\n2 2\n1.5\n-3\n2\n4.25\n", plain);
    READS(MARKET "array integer symmetric\n2 2\n1\n2\n3\n", "[1 2; 2 3]");
    READS(MARKET "array real skew-symmetric\n2 2\n0.1\n", "[0 -1/10; 1/10 0]");
    READS(MARKET "array complex hermitian\n2 2\n1 0\n2 3\n4 0\n", "[1 2-3i; 2+3i 4]");
    READS(MARKET "coordinate real general\n2 3 3\n1 3 0.5\n2 1 7\n1 3 1\n", "[0 0 1.5; 7 0 0]");
    READS(MARKET "coordinate pattern symmetric\n2 2 1\n2 1\n", "[0 1; 1 0]");
    READS(MARKET "coordinate complex skew-symmetric\n2 2 1\n2 1 1 2\n", "[0 -1-2i; 1+2i 0]");
    READS("\n% note\n " MARKET "coordinate real general\n2 2 2\n1 1 5\n2 2 7\n", "[5 0; 0 7]");
    REFUSES(MARKET "coordinate real symmetric\n2 2 2\n2 1 7\n1 2 7\n", "lists both");
    REFUSES(MARKET "coordinate real general\n2 2 2\n1 1 1\n", "ends before");
    REFUSES(MARKET "coordinate real general\n2 2 1\n3 1 1\n", "f:3: expected a row");
    REFUSES(MARKET "array real general\n1 1\n1\n2\n", "more entries");
    REFUSES(MARKET "array complex hermitian\n1 1\n1 1\n", "contradicts");
    REFUSES(MARKET "array pattern general\n1 1\n", "banner");
    REFUSES(MARKET "array real general\n1000000 1000000\n1\n", "too short");
    REFUSES(MARKET "coordinate real general\n1000000 1000000 0\n", "limit");
}

#define OCTAVE                                                                                     \
    "# Created by Octave\n# name: s\n# type: string\n# length: 1\nx\n\n# name: a\n# type: "

TEST(octave_text)
{
    READS(OCTAVE
          "matrix\n# rows: 2\n# columns: 2\n 1.5 2\n -3 4.25\n\n\n# name: h\n# type: scalar\n1\n",
          plain);
    READS(OCTAVE "complex matrix\n# rows: 1\n# columns: 2\n (1,2) (3,-4)\n", "[1+2i 3-4i]");
    READS(OCTAVE "int8 matrix\n# ndims: 3\n 2 1 2\n 1\n 2\n 3\n 4\n", "[1 3; 2 4]");
    READS(OCTAVE "diagonal matrix\n# rows: 2\n# columns: 2\n1\n2\n", "[1 0; 0 2]");
    READS(OCTAVE "sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n2 1 5\n", "[0 0; 5 0]");
    REFUSES(OCTAVE "matrix\n# rows: 2\n# columns: 2\n 1 2\n 3\n", "do not fit");
}

TEST(json_and_literals_in_files)
{
    READS("[[1.5, \"2\"], [-3, {\"mid\": \"4.25\", \"rad\": \"0\"}]]", plain);
    READS("{\"rank\": 2, \"note\": \"a \\\" ]\", \"pinv\": [[1.5, 2], [-3, \"17/4\"]]}", plain);
    READS("// by hand\n```json\n[[1.5, 2], [-3, 4.25]]\n```\n", plain);
    READS("[6 8\n-12 17] / 4\n", plain);
    READS("[s],[m]\n1.5,2\n-3,4.25\n", plain);
    REFUSES("[[1, 2], [3]]", "row 2 has 1 values");
    REFUSES("[[{\"re\": 1, \"imag\": 2}]]", "the keys re, im");
    REFUSES("[[1, null]]", "row 1, column 2");
    REFUSES("[[1, 2]", "expected a complete array");
    REFUSES("[1 2] + 3", "follows the ]");
}
