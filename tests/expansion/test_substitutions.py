import shutil
import subprocess

import pytest

from lmfpipe.expansion.substitutions import RuleError, TooSlowError, parse
from tests.support import require

CASES = [
    ("s/are$/as/", "amare"),
    ("s/a/e/", "banana"),
    ("s/a/e/g", "banana"),
    ("s/A/e/gi", "banana"),
    ("s/^(.*)$/ge$1en/", "bund"),
    (r"s/(.)$/\1${1}1/", "kat"),
    ("s/[aeiou]/$&$&/", "bot"),
    (r"s/(?<v>[ae])\k<v>/$+{v}/", "maan"),
    (r"s/([ae])\g1(x)?/$1$2/", "maan"),
    (r"s/^(.)(.*)/\u$1\U$2\Es/", "huis"),
    (r"s/(.*)/\u\L$1/", "hUIS"),
    ("s{a{2}} {e};", "maan"),
    (r"s|/|\||", "a/b"),
    (r"s|a\|b|x|", "a|b"),
    (r"s/\//\\/", "a/b"),
    ("s'a'$1'", "kat"),
    (r"s/\x{e4}\z/\x{f6}\$/", "bä"),
    (r"s/\Q.\E/!/", "a.b"),
    (r"s/\w\K[[:alpha:]]$/ß/", "äö"),
    ("s/ e n $ //x; s/^/ge/", "maken"),
    ("s/x*/-/g", "abxc"),
    ("s/x/y/", "abc"),
    (r"s/\N{U+61}$/\N{U+101}\x9s/", "ama"),
    (r"s/\N{LATIN SMALL LETTER A}\p{Ll}/x/", "kat"),
    ("s/a{e}/x/", "kat"),
]


def applied(rule, stem):
    for substitution in parse(rule):
        stem = substitution.apply(stem) or stem
    return stem


def test_results_are_those_of_perl():
    require(shutil.which("perl"), "needs Perl")
    lines = (f"$_ = '{stem}'; {rule}; print qq($_\\n);" for rule, stem in CASES)
    script = "use utf8; use feature 'unicode_strings';" + "\n".join(lines)
    perl = subprocess.run(["perl", "-CO"], input=script.encode(), capture_output=True, check=True)
    assert [applied(*case) for case in CASES] == perl.stdout.decode().splitlines()


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("s/a/uc($&)/e", "code"),
        ("s/a/@{[ 1 + 1 ]}/", "code"),
        ("s/a/${\\ 1}/", "code"),
        ("s/(?{ 1 })a/b/", "code"),
        ("s/$vowel/b/", "variable"),
        ("s/(a)$1/b/", "variable"),
        (r"s/(a)\g{-1}/b/", r"\\g is not supported"),
        (r"s/\Na/b/", r"\\N is not supported"),
        (r"s/\ma/b/", r"\\m is not supported"),
        (r"s/(a)/\g<1>/", r"\\g is not supported"),
        (r"s/(a)/\141/", r"\\14 is not supported"),
        (r"s/a/\Qb\E/", r"\\Q is not supported"),
        ("s/a/b/; print 1", "not a substitution"),
        ("", "not a substitution"),
        ("s/a/b", "delimiter"),
        ("s{a}", "delimiter"),
        ("s/a/b/ 1", "other than flags"),
        ("s/a/b/z", "flag z"),
        ("s/(/b/", "not valid"),
        ("s/a/$2/", "group"),
        ("s/a/\\x{FFFFFF}/", "Unicode"),
        ("s/(a{9999}){9999}/b/", "repeats"),
        (f"s/{'(' * 200}{')' * 200}/b/", "brackets"),
        (f"s/{'a' * 2000}/b/", "longer"),
    ],
)
def test_what_is_no_plain_substitution_is_refused(rule, cause):
    with pytest.raises(RuleError, match=cause):
        parse(rule)


def test_time_and_size_are_bounded():
    with pytest.raises(TooSlowError):
        applied("s/^(a|aa)+$/x/", "a" * 80 + "b")
    with pytest.raises(RuleError, match="1,000 characters"):
        applied("s/./$&$&/g;" * 40, "a")
