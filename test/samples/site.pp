class site ($ratio = 4 / 2) {
  if $facts['os'] =~ /^a}'/ {
    notice("${lookup('}', { 'a' => 1 })}")
  } else {
    file { '/etc/motd':
      content => @("END"),
        a { 'b
        | END
      mode    => '0644',
    }
  }
  old { 'x': ensure => absent }
  package { 'a': } -> service { 'a': }
}
