def (withoutRuns, withoutDays) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert withoutRuns.contains('0 reproduced, 0 deviating, 2 failed')
assert withoutDays.contains('the real days A1, A2, A3, A4, A5, A6, A7 are missing')
