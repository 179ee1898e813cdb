def resumed = new File(basedir, 'build.log').text.split('Scanning for projects').last()
def (kept, missing) = (resumed =~ /201 runs: (\d+) in the store, (\d+) to compute/)[0].tail()*.toInteger()
assert kept >= 10 && missing > 0
assert !(resumed =~ /\[WARNING] (?!The requested profile)/): 'the kill left a damaged record'

def verdicts = new File(basedir, 'target/afscn/verdicts.csv').text
assert verdicts == new File(basedir, 'undisturbed/verdicts.csv').text
// The runs differ from each other, so a lost or doubled one would show.
assert verdicts.readLines().find { it.contains(',sd,') }.split(',')[6].toDouble() > 0
