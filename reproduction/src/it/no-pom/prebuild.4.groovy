new File(basedir, 'spoilt.csv').text = new File(basedir, 'target/afscn/schedule.csv').readLines().init().join('\n')
true
