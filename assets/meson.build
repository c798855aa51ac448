data_dir = get_option('datadir')
doc_dir = data_dir / 'doc/kimlab'

install_man('kimlab.1')
install_data('kimlab.desktop', install_dir: data_dir / 'applications')
install_data('kimlab-mime.xml', rename: 'kimlab.xml', install_dir: data_dir / 'mime/packages')
install_data('kimlab.svg', install_dir: data_dir / 'icons/hicolor/scalable/apps')
install_data('kimlab.bash', rename: 'kimlab', install_dir: data_dir / 'bash-completion/completions')
install_data('_kimlab', install_dir: data_dir / 'zsh/site-functions')
install_data('../LICENSE', '../README.md', install_dir: doc_dir)
install_subdir('../docs', install_dir: doc_dir)

custom_target('font-licence', input: font_files, output: 'FONT-LICENSE',
  command: [python, files('../tools/font_notice.py'), '@OUTPUT@', '@INPUT@'],
  install: true, install_dir: doc_dir)
