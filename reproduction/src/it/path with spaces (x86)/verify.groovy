assert new File(basedir, 'build.log').text.contains('2 reproduced, 0 deviating, 0 failed')
assert new File(basedir, 'my results (new)/site/index.html').isFile()
assert new File(basedir, 'my runs (100% new)').list()
assert !new File(basedir, 'target').exists()
