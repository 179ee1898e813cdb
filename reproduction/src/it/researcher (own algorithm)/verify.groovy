def (first, edited, broken, exiting) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
// Ten runs each of the example's algorithm and of two of the paper's, and one proof.
assert first.contains('31 runs: 0 in the store, 31 to compute')
assert edited.contains('31 runs: 21 in the store, 10 to compute')
assert edited.contains('Baseline and other checks: 2 passed, 0 failed')
assert broken.contains('COMPILATION ERROR')
assert exiting =~ /This run called System.exit\(0\) at Extra.java:1: trouble-first .* on SA2 conflicts, run \d+/

// The manual quotes the example.
def manual = new File(checkout, 'docs/extending.md').getText('UTF-8')
def quoted = { language -> (manual =~ /(?s)```$language\R(.*?)```/)[0][1].readLines()*.trim().join('\n') }
def source = { path -> new File(checkout, "docs/example/src/main/$path").readLines()*.trim().join('\n') }
assert source('java/org/example/TroubleFirst.java').contains(quoted('java'))
assert source('resources/afscn/studies/trouble-first.yaml') == quoted('yaml')
