import page from './views/page.dust'

console.log(page({ items: [{ name: '<Tea>', price: 3 }] }))
