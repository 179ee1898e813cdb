def log = new File(basedir, 'build.log').text
assert log =~ /misspelt\.yaml\D+4: .*'genitro'.*Did you mean 'genitor'/
assert !log.contains('\tat ')
assert !new File(basedir, 'target').exists()
