def (before, after) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert before.contains("[WARNING] toy conflicts best-known: 1 beats the baseline's 2. Run afscn:accept")
assert before.contains('[ERROR] toy overlaps best-known: the baseline has no row for it.')
assert after.contains('toy conflicts: value 1, bound 1 (was 2 and 0)')
assert after.contains('Baseline and other checks: 2 passed, 0 failed')
assert !(after =~ /\[WARNING] (?!The requested profile)/)

def rows = new File(basedir, 'afscn/baseline.csv').readLines().findAll { it.startsWith('toy') }
assert rows*.replaceFirst(/,\w+$/, '') == ['toy,conflicts,1,1', 'toy,overlaps,5,5']
