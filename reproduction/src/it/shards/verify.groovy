def merged = new File(basedir, 'build.log').text.split('Scanning for projects').last()
assert merged.contains('12 runs: 12 in the store, 0 to compute')
assert merged.contains('2 reproduced, 0 deviating, 0 failed')
