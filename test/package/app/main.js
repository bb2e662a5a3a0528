import page from './views/page.dust'

document.body.innerHTML = page()
