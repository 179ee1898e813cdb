assert new File(basedir, 'build.log').text.count('Skipped, because afscn.skip is set.') == 8
assert !new File(basedir, 'target').exists()
